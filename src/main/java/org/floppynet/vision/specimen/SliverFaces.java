package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.floppynet.geometry.Vec2;

/**
 * Struts that lie almost along a tab make a false face before it, with slivers of ground behind.
 * The true face is the line on which the last ground gives way to a deep solid. Lengths are in
 * strut widths.
 */
final class SliverFaces {
  private static final double REACH = 2.5;
  private static final double STEP = 0.1;
  private static final double LEAST_DEPTH = 1.5;

  /** A point this near a line is on it. */
  private static final double NEAR = 0.2;

  /** A face with slivers behind this share of it is false. */
  private static final double LEAST_SLIVERS = 0.06;

  /** Blur leaves a sliver this share of the contrast, and a tab varies by less than this. */
  private static final double GAP = 0.35;

  private static final double SOLID = 0.25;

  /** The solid runs along this share of the face, as a row of bolts does not. */
  private static final double LEAST_BACKED = 0.7;

  private static final int STATIONS = 60;

  private SliverFaces() {}

  /** The face itself, unless it has slivers behind it. */
  static GripFace behind(GripFace face, MaterialMap material, SpecimenColours colours) {
    double near = NEAR * material.boldWidth;
    List<Vec2> edge = lastGround(face, material, colours);
    Predicate<Vec2> isSliver = point -> face.beyond(point) > 3 * near;
    if (edge.size() < LEAST_BACKED * STATIONS || count(edge, isSliver) < LEAST_SLIVERS * STATIONS) {
      return face;
    }
    List<Vec2> best = Collections.emptyList();
    long bestMerit = 0;
    for (int a = 0; a < edge.size(); a++) {
      for (int b = a + edge.size() / 4 + 1; b < edge.size(); b++) {
        GripFace line = GripFace.between(edge.get(a), edge.get(b), face.outwards);
        List<Vec2> on = new ArrayList<>(edge);
        on.removeIf(point -> Math.abs(line.beyond(point)) > near);
        long merit =
            on.size()
                + 3 * count(on, isSliver)
                - 6 * count(edge, point -> line.beyond(point) > near);
        if (merit > bestMerit) {
          bestMerit = merit;
          best = on;
        }
      }
    }
    return best.size() < STATIONS / 6 ? face : face.through(best);
  }

  private static long count(List<Vec2> points, Predicate<Vec2> test) {
    return points.stream().filter(test).count();
  }

  private static List<Vec2> lastGround(
      GripFace face, MaterialMap material, SpecimenColours colours) {
    Colour change = colours.ground.minus(colours.face);
    List<Vec2> edge = new ArrayList<>();
    for (int k = 0; k < STATIONS; k++) {
      Vec2 station = face.from.towards(face.to, (k + 0.5) / STATIONS);
      double ground = Double.NaN;
      double last = Double.NaN;
      for (double depth = -REACH; depth < REACH + LEAST_DEPTH; depth += STEP) {
        Colour colour =
            material.grid.colourAt(station.plus(depth * material.boldWidth, face.outwards));
        if (colour.minus(colours.face).along(change) > GAP * colours.contrast) {
          ground = depth;
        } else if (colour.distance(colours.face) > SOLID * colours.contrast) {
          ground = depth - ground < 4 * STEP ? ground : Double.NaN;
        } else if (depth - ground > LEAST_DEPTH) {
          last = ground;
        }
      }
      if (!Double.isNaN(last)) {
        edge.add(station.plus(last * material.boldWidth, face.outwards));
      }
    }
    return edge;
  }
}
