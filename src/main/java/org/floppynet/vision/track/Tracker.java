package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * Carries a network from its picture into later ones, and measures each link there.
 *
 * <p>It finds the pose of the whole specimen, lays the network on the struts, and registers each
 * strut with its look in the first picture. A picture starts from where the last one left the nodes
 * but is measured against the first, so errors do not add up, and no later picture is kept. Time
 * and memory grow in proportion to the links and to the picture's area in link lengths.
 */
public final class Tracker {
  /** A picture goes on from the last one if it keeps this share of that one's links. */
  private static final double KEPT_SHARE = 0.9;

  private final Template template;

  /** The last picture in which the network was found. */
  private Tracking last;

  private boolean started;

  /**
   * Learns how a network looks in its picture.
   *
   * @param network in two dimensions, in the unit of the picture's pixel size
   * @throws InputException if it has no links, or the picture shows nothing at them
   */
  public Tracker(Photo before, Network network, Progress progress) {
    if (network.dimension() != 2 || !(network.medianLength() > 0)) {
      throw new InputException(
          "Only a flat network with links can be followed through pictures. Extract one from the"
              + " first picture.");
    }
    template = new Template(before, network, progress);
    last = Tracking.lost(network);
  }

  /** Finds the network in the next picture. If it is not there, every link is lost. */
  public Tracking follow(Photo after, Progress progress) {
    return follow(after, Collections.emptyList(), progress);
  }

  /** The same, guided by points that are known in both pictures. */
  public Tracking follow(Photo after, List<Landmark> landmarks, Progress progress) {
    View view = new View(after, template.look, progress.part(0, 0.15));
    Search search = new Search(template, started ? lastPlaces() : template.nodes, view);
    Tracking found = Tracking.lost(template.network);
    boolean goesOn = started && landmarks.isEmpty();
    if (goesOn) {
      found = search.nearby(progress.part(0.15, 0.5));
    }
    if (!goesOn || found.numberedCount() < KEPT_SHARE * last.numberedCount()) {
      Tracking afresh = search.anywhere(landmarks, progress.part(goesOn ? 0.5 : 0.15, 1));
      found = KEPT_SHARE * afresh.numberedCount() > found.numberedCount() ? afresh : found;
    }
    if (found.isFound()) {
      last = found.after(last);
      started = true;
      return last;
    }
    return found;
  }

  /** Where the nodes were last, with the lost ones moved as their neighbours were. */
  private Vec2[] lastPlaces() {
    Vec2[] places = new Vec2[template.nodes.length];
    Arrays.setAll(places, node -> new Vec2(last.x(node), last.y(node)));
    MovingLeastSquares moves =
        new MovingLeastSquares(template.nodes, places, last::isFound, template.look.length);
    Arrays.setAll(
        places, node -> last.isFound(node) ? places[node] : moves.at(template.nodes[node]));
    return places;
  }
}
