package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** Finds the two edges of a strut to a fraction of a cell, on rays across it. */
final class StrutEdges {
  private static final int MOST_STATIONS = 40;

  /** An edge that is turned further than this against the strut belongs to something else. */
  private static final double MOST_SLANT = Math.tan(Math.toRadians(24));

  private StrutEdges() {}

  /** One point on an edge. */
  static final class Edge {
    /** From 0 at the strut's start to 1 at its end. */
    final double along;

    final double offset;

    /** 1 on the side of the normal, else -1. */
    final int side;

    final double steepness;

    Edge(double along, double offset, int side, double steepness) {
      this.along = along;
      this.offset = offset;
      this.side = side;
      this.steepness = steepness;
    }
  }

  static int stations(DraftStrut strut) {
    return (int) Math.max(2, Math.min(MOST_STATIONS, strut.length() / 1.5));
  }

  static List<Edge> find(DraftStrut strut, GreyImage image) {
    Vec2 tangent = strut.from.at.directionTo(strut.to.at);
    Vec2 normal = tangent.normal();
    double step = Math.max(1, strut.halfWidth / 5);
    double[] profile = new double[(int) Math.ceil((1.7 * strut.halfWidth + 1) / step) + 5];
    int stations = stations(strut);
    List<Edge> edges = new ArrayList<>(2 * stations);
    for (int station = 0; station < stations; station++) {
      double along = (station + 0.5) / stations;
      Vec2 centre =
          strut
              .from
              .at
              .towards(strut.to.at, along)
              .plus(4 * along * (1 - along) * strut.bulge, normal);
      for (int side = -1; side <= 1; side += 2) {
        for (int k = 0; k < profile.length; k++) {
          profile[k] = image.at(centre, side * (k - 2) * step, normal);
        }
        double index = steepestFall(profile, strut.halfWidth / step + 2);
        double offset = side * (index - 2) * step;
        Vec2 point = centre.plus(offset, normal);
        double fall = image.at(point, -side * step, normal) - image.at(point, side * step, normal);
        double slant = image.at(point, step, tangent) - image.at(point, -step, tangent);
        if (index > 0 && Math.abs(slant) < MOST_SLANT * fall) {
          edges.add(new Edge(along, offset, side, fall));
        }
      }
    }
    double usual =
        Numbers.quantile(edges.stream().mapToDouble(edge -> edge.steepness).toArray(), 0.75);
    edges.removeIf(edge -> edge.steepness < 0.4 * usual);
    return edges;
  }

  /** The fractional index of the best edge, favouring one near the expected index; 0 for none. */
  private static double steepestFall(double[] profile, double expected) {
    double best = 0;
    double bestMerit = 0;
    for (int k = 2; k < profile.length - 2; k++) {
      double before = profile[k - 2] - profile[k];
      double here = profile[k - 1] - profile[k + 1];
      double after = profile[k] - profile[k + 2];
      double miss = (k - expected) / expected;
      double merit = here / (1 + 4 * miss * miss);
      if (here > before && here >= after && merit > bestMerit) {
        bestMerit = merit;
        best = k + (after - before) / (2 * (2 * here - before - after));
      }
    }
    return best;
  }
}
