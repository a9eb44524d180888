package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.register.RodFit;
import org.floppynet.vision.track.view.JointDots;
import org.floppynet.vision.track.view.NodePlaces;
import org.jspecify.annotations.Nullable;

/**
 * Follows a network of struts.
 *
 * <p>It finds the pose of the whole specimen, lays the network on the struts, and fits a deformable
 * model of the material to their edges. A picture starts from where the last one left the material
 * but is measured against the first, so errors do not add up, and only the last picture is kept.
 * Time and memory grow in proportion to the links and to the picture's area in link lengths.
 */
final class StrutFollower implements NetworkFollower {
  /** The material is simply followed if that keeps this share of the last picture's links. */
  private static final double FOLLOWED_SHARE = 0.98;

  /** The network is looked for near its last place if that keeps this share, and else anywhere. */
  private static final double KEPT_SHARE = 0.9;

  private final RestPicture rest;

  private final Optional<JointDots> dots;

  /**
   * The nodes in cells in the last picture, and in the one before, which tells how fast they move.
   */
  private Vec2[] lastPlaces;

  private Vec2[] lastButOne;

  /** The last picture in which the network was found. */
  private @Nullable TrackedFrame last;

  StrutFollower(Photo before, Network network, Progress progress) {
    rest = new RestPicture(before, network, progress);
    dots = JointDots.of(before.pixels, before.pixel, network);
    lastPlaces = NodePlaces.of(rest.inCells);
    lastButOne = lastPlaces;
  }

  @Override
  public Tracking follow(
      Photo after, List<Landmark> landmarks, Map<Integer, Vec2> placed, Progress progress) {
    GreyImage picture = rest.grey(after, progress.part(0, 0.1));
    TrackedFrame earlier = last;
    TrackedFrame found;
    if (earlier != null && landmarks.isEmpty()) {
      found = goOn(earlier, picture, progress.part(0.1, 1));
    } else {
      found =
          new NetworkSearch(rest, lastPlaces, picture).anywhere(landmarks, progress.part(0.1, 0.9));
      if (earlier == null) {
        MirrorCheck.refuseMirror(rest, picture, found.tracking, progress.part(0.9, 1));
      }
    }
    if (!placed.isEmpty()) {
      found =
          new NetworkSearch(rest, lastPlaces, picture)
              .corrected(found, placed, progress.part(1, 1));
    }
    if (!found.tracking.isFound()) {
      return found.tracking;
    }
    TrackedFrame known =
        earlier == null
            ? found
            : new TrackedFrame(found.rods, found.tracking.after(earlier.tracking));
    Tracking tracking =
        dots.map(marked -> withDots(marked, known.tracking, after)).orElse(known.tracking);
    last = known;
    lastButOne = lastPlaces;
    lastPlaces = places(tracking);
    return tracking;
  }

  private Tracking withDots(JointDots marked, Tracking tracking, Photo after) {
    Vec2[] previous =
        Arrays.stream(lastPlaces).map(place -> place.times(rest.look.cell)).toArray(Vec2[]::new);
    return tracking.withDots(
        marked.find(
            after.pixels,
            after.pixel,
            previous,
            node -> new Vec2(tracking.x(node), tracking.y(node))),
        marked::error);
  }

  /** Tries the cheapest way first. */
  private TrackedFrame goOn(TrackedFrame earlier, GreyImage picture, Progress progress) {
    Vec2[] expected = new Vec2[lastPlaces.length];
    Arrays.setAll(
        expected, node -> lastPlaces[node].plus(lastPlaces[node].minus(lastButOne[node])));
    TrackedFrame followed = followed(earlier, expected, picture, progress.part(0, 0.3));
    if (followed != null && followed.count() >= FOLLOWED_SHARE * earlier.count()) {
      return followed;
    }
    NetworkSearch search = new NetworkSearch(rest, lastPlaces, picture);
    TrackedFrame nearby = search.nearby(progress.part(0.3, 0.6));
    TrackedFrame best = followed == null || nearby.count() > followed.count() ? nearby : followed;
    if (best.count() >= KEPT_SHARE * earlier.count()) {
      return best;
    }
    TrackedFrame afresh = search.anywhere(Collections.emptyList(), progress.part(0.6, 1));
    return KEPT_SHARE * afresh.count() > best.count() ? afresh : best;
  }

  /** Null if the material is not where it was expected, since its edges may then mislead. */
  private @Nullable TrackedFrame followed(
      TrackedFrame earlier, Vec2[] expected, GreyImage picture, Progress progress) {
    RodFit rods = earlier.rods.continued(picture, expected, progress.part(0, 0.3));
    Vec2[] places = rods.places();
    double[] surprises =
        IntStream.range(0, places.length)
            .filter(earlier.tracking::isFound)
            .mapToDouble(node -> places[node].distance(expected[node]))
            .toArray();
    return Numbers.quantile(surprises, 0.8) > earlier.rods.reach()
        ? null
        : new TrackedFrame(rods, rest.measure(rods, false, progress.part(0.3, 1)));
  }

  /** Where the nodes were in a picture, with the lost ones moved as their neighbours were. */
  private Vec2[] places(Tracking tracking) {
    Vec2[] nodes = NodePlaces.of(rest.inCells);
    Vec2[] places = new Vec2[nodes.length];
    Arrays.setAll(
        places, node -> new Vec2(tracking.x(node), tracking.y(node)).times(1 / rest.look.cell));
    IntPredicate isFound = tracking::isFound;
    MovingLeastSquares moves = new MovingLeastSquares(nodes, places, isFound, rest.look.length);
    Arrays.setAll(places, node -> isFound.test(node) ? places[node] : moves.at(nodes[node]));
    return places;
  }
}
