package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.register.RodFit;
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

  /** The nodes in the picture before the last, which tells how fast they move. */
  private Vec2[] lastButOne;

  /** The last picture in which the network was found. */
  private @Nullable TrackedFrame last;

  StrutFollower(Photo before, Network network, Progress progress) {
    rest = new RestPicture(before, network, progress);
    lastButOne = NodePlaces.of(rest.inCells);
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
      Vec2[] previous = earlier == null ? NodePlaces.of(rest.inCells) : places(earlier);
      found =
          new NetworkSearch(rest, previous, picture).anywhere(landmarks, progress.part(0.1, 0.9));
      if (earlier == null) {
        MirrorCheck.refuseMirror(rest, picture, found.tracking, progress.part(0.9, 1));
      }
    }
    if (!placed.isEmpty()) {
      Vec2[] previous = earlier == null ? NodePlaces.of(rest.inCells) : places(earlier);
      found =
          new NetworkSearch(rest, previous, picture).corrected(found, placed, progress.part(1, 1));
    }
    if (!found.tracking.isFound()) {
      return found.tracking;
    }
    TrackedFrame known =
        earlier == null
            ? found
            : new TrackedFrame(found.rods, found.tracking.after(earlier.tracking));
    lastButOne = earlier == null ? lastButOne : places(earlier);
    last = known;
    return known.tracking;
  }

  /** Tries the cheapest way first. */
  private TrackedFrame goOn(TrackedFrame earlier, GreyImage picture, Progress progress) {
    Vec2[] places = places(earlier);
    Vec2[] expected = new Vec2[places.length];
    Arrays.setAll(expected, node -> places[node].plus(places[node].minus(lastButOne[node])));
    TrackedFrame followed = followed(earlier, expected, picture, progress.part(0, 0.3));
    if (followed != null && followed.count() >= FOLLOWED_SHARE * earlier.count()) {
      return followed;
    }
    NetworkSearch search = new NetworkSearch(rest, places, picture);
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
  private Vec2[] places(TrackedFrame frame) {
    Vec2[] nodes = NodePlaces.of(rest.inCells);
    Vec2[] places = frame.rods.places();
    IntPredicate isFound = frame.tracking::isFound;
    MovingLeastSquares moves = new MovingLeastSquares(nodes, places, isFound, rest.look.length);
    Arrays.setAll(places, node -> isFound.test(node) ? places[node] : moves.at(nodes[node]));
    return places;
  }
}
