package org.floppynet.operation.stretch;

import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.camera.CameraMove;
import org.floppynet.vision.track.Tracking;

/** Notices motion that a camera's tilt or approach would cause with no load at all. */
final class CameraCheck {
  /** A view of a flat specimen explains the motion if it leaves less than this share of it. */
  private static final double UNEXPLAINED = 0.15;

  /** A smaller typical strain is not worth a doubt. */
  private static final double LEAST_STRAIN = 0.002;

  /** A tilt shortens one direction only in second order, so more than this is a real stretch. */
  private static final double MOST_FORESHORTENING = 0.03;

  private static final int FEWEST_NODES = 8;

  private CameraCheck() {}

  /** Whether the camera's move, be it known or only possible, is all of what was seen. */
  static boolean isAll(Tracking seen, Tracking corrected, CameraMove.Status camera) {
    switch (camera) {
      case STILL:
        return false;
      case CORRECTED:
        return typicalStrain(seen) > LEAST_STRAIN
            && typicalStrain(corrected) < Math.min(LEAST_STRAIN, typicalStrain(seen) / 3);
      default:
        return seen.isFound() && explainsAll(seen);
    }
  }

  private static double typicalStrain(Tracking tracking) {
    return FrameTables.median(tracking, link -> Math.abs(tracking.strain(link)));
  }

  /** Whether the nodes moved, and did so as a change of view moves the points of a plane. */
  static boolean explainsAll(Tracking tracking) {
    Network network = tracking.network();
    int[] found = IntStream.range(0, network.nodeCount()).filter(tracking::isFound).toArray();
    double xx = tracking.overallStrain(0, 0);
    double yy = tracking.overallStrain(1, 1);
    double foreshortening = Math.hypot(xx - yy, 2 * tracking.overallStrain(0, 1));
    double strain = typicalStrain(tracking);
    if (found.length < FEWEST_NODES
        || strain < LEAST_STRAIN
        || foreshortening > Math.min(MOST_FORESHORTENING, 1.2 * strain)) {
      return false;
    }
    // A homography is linear in its eight numbers once its denominator is multiplied out.
    LinearFit view = new LinearFit(8);
    double scale = 1 / network.medianLength();
    double squares = 0;
    for (int node : found) {
      Vec2 from = network.point(node).minus(network.point(found[0])).times(scale);
      Vec2 move =
          new Vec2(tracking.displacement(node, 0), tracking.displacement(node, 1)).times(scale);
      Vec2 to = from.plus(move);
      view.add(move.x, 1, from.x, from.y, 0, 0, 0, to.x * from.x, to.x * from.y);
      view.add(move.y, 0, 0, 0, 1, from.x, from.y, to.y * from.x, to.y * from.y);
      squares += move.dot(move);
    }
    double unexplained = view.misfit() / Math.sqrt(found.length);
    return unexplained < UNEXPLAINED * Math.min(Math.sqrt(squares / found.length), 2 * strain);
  }
}
