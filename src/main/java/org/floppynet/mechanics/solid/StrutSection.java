package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * A cut across a strut, as the triangles that it passes. The nodal forces on one side of it add up
 * to just what the strut carries, however coarse the mesh.
 */
final class StrutSection {
  /** Where along a link a cut is tried. The middle is furthest from the joints. */
  private static final double[] STATIONS = {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75};

  /** A cut that goes on for this many of the link's widths from its middle is in other material. */
  private static final double REACH = 1.1;

  /** Such a cut is then made this long on either side. */
  private static final double OWN_HALF = 0.5;

  private final SolidMesh mesh;
  private final Vec2 middle;
  private final Vec2 along;
  private final List<Integer> passed = new ArrayList<>();
  private boolean isWhole = true;

  private StrutSection(SolidMesh mesh, int link, double station, double reach) {
    this.mesh = mesh;
    Polyline course = mesh.network().course(link);
    // A little askew, so that it passes through no point of a regular mesh.
    along =
        course
            .at(station - 0.01)
            .directionTo(course.at(station + 0.01))
            .fromFrame(Vec2.polar(1e-3));
    double width = mesh.shape.widths[link];
    middle = course.at(station).plus(1.3e-3 * width, along);
    int first = mesh.finder.nearest(middle, width * 1e-9);
    if (first < 0) {
      isWhole = false;
      return;
    }
    passed.add(first);
    walk(first, true, reach * width);
    walk(first, false, reach * width);
  }

  /** The first cut that goes from edge to edge, or else one of the link's own width. */
  static StrutSection of(SolidMesh mesh, int link) {
    for (double station : STATIONS) {
      StrutSection section = new StrutSection(mesh, link, station, REACH);
      if (section.isWhole) {
        return section;
      }
    }
    return new StrutSection(mesh, link, STATIONS[0], OWN_HALF);
  }

  private boolean isAhead(Vec2 point) {
    return point.minus(middle).dot(along) > 0;
  }

  private void walk(int first, boolean leftwards, double reach) {
    TriangleMesh triangles = mesh.triangles;
    int triangle = first;
    while (true) {
      int side = 0;
      while (side < 3
          && (isAhead(triangles.cornerPoint(triangle, side)) != leftwards
              || isAhead(triangles.cornerPoint(triangle, side + 1)) == leftwards)) {
        side++;
      }
      if (side == 3) {
        isWhole = false;
        return;
      }
      Vec2 from = triangles.cornerPoint(triangle, side).minus(middle).inFrame(along);
      Vec2 to = triangles.cornerPoint(triangle, side + 1).minus(middle).inFrame(along);
      boolean far = Math.abs(from.towards(to, from.x / (from.x - to.x)).y) > reach;
      isWhole &= !far;
      if (far || triangles.isOpen(triangle, side)) {
        return;
      }
      triangle = triangles.twin(triangle, side) / 3;
      passed.add(triangle);
    }
  }

  /**
   * The force with which the link's target end pulls on its source end; NaN off the material.
   *
   * @param scratch a vector of zeros, which is left so
   */
  Vec2 force(RubberElement element, double[] displacement, double[] scratch) {
    Vec2 sum = passed.isEmpty() ? new Vec2(Double.NaN, Double.NaN) : Vec2.ZERO;
    for (int triangle : passed) {
      element.addGradient(triangle, displacement, scratch);
      for (int k = 0; k < 6; k++) {
        int node = mesh.node(triangle, k);
        // A side's middle counts as its ends do, so that sides which are not cut add nothing.
        double share =
            (isAhead(mesh.triangles.cornerPoint(triangle, k)) ? 0.5 : 0)
                + (isAhead(mesh.triangles.cornerPoint(triangle, k < 3 ? k : k + 1)) ? 0.5 : 0);
        sum = sum.plus(share, new Vec2(scratch[2 * node], scratch[2 * node + 1]));
        scratch[2 * node] = 0;
        scratch[2 * node + 1] = 0;
      }
    }
    return sum;
  }
}
