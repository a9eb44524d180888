package org.floppynet.vision.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.GripPair;
import org.floppynet.vision.track.view.NodePlaces;

/** Where in the first picture things will move: the specimen, and the grips or rim that hold it. */
@Internal
public final class MovingParts {
  /** In link lengths: joints, rims, side walls and shadows reach this far beyond the nodes. */
  private static final double MARGIN = 0.4;

  /** As shares of the distance between the grips: how deep a grip is, and how much wider. */
  private static final double GRIP_DEPTH = 0.22;

  private static final double GRIP_OVERHANG = 0.08;

  /** The corners of the specimen's convex hull, in pixels. */
  public final List<Vec2> specimen;

  private final Polyline withGrips;
  private final double margin;

  /** The network is in pixels. */
  public MovingParts(Network network) {
    List<Vec2> points = new ArrayList<>(Arrays.asList(NodePlaces.of(network)));
    Polyline hull = Polygons.convexHull(points);
    specimen = IntStream.range(1, hull.size()).mapToObj(hull::point).collect(Collectors.toList());
    margin = MARGIN * network.medianLength();
    if (network.heldBy() == HeldBy.GRIPS) {
      GripPair.of(network).ifPresent(grips -> addGrips(network, grips, points));
    }
    withGrips = Polygons.convexHull(points);
  }

  private static void addGrips(Network network, GripPair grips, List<Vec2> points) {
    double gap =
        network.point(grips.second[0]).minus(network.point(grips.first[0])).dot(grips.axis);
    for (int side = -1; side <= 1; side += 2) {
      for (int node : side < 0 ? grips.first : grips.second) {
        Vec2 behind = network.point(node).plus(side * GRIP_DEPTH * gap, grips.axis);
        points.add(behind.plus(GRIP_OVERHANG * gap, grips.axis.normal()));
        points.add(behind.plus(-GRIP_OVERHANG * gap, grips.axis.normal()));
      }
    }
  }

  /** Whether a disc lies outside them all. */
  public boolean isClear(Vec2 centre, double radius) {
    return !Polygons.contains(withGrips, centre) && withGrips.distanceTo(centre) > radius + margin;
  }
}
