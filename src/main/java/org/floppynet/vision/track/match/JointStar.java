package org.floppynet.vision.track.match;

import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.PreparedPicture;
import org.floppynet.vision.track.view.StrutAppearance;

/**
 * The struts that leave a node, as seen on two rings around it. Stars are compared by dynamic time
 * warping in the angle, so each arm may swing on its own, but none may appear, vanish or overtake
 * another.
 */
final class JointStar {
  private static final int ANGLES = 32;

  /** An arm may swing by this many angles either way: about 80 degrees. */
  private static final int SWING = 7;

  private static final int BAND = 2 * SWING + 1;

  /** The price of opening or closing the gap between two arms by one angle. */
  private static final float BEND = 0.03f;

  private static final Vec2[] DIRECTIONS = new Vec2[ANGLES];

  static {
    for (int k = 0; k < ANGLES; k++) {
      DIRECTIONS[k] = Vec2.polar(2 * Math.PI * k / ANGLES);
    }
  }

  private final float[] inner = new float[ANGLES + BAND];
  private final float[] outer = new float[ANGLES + BAND];
  private final double centre;

  /** Samples the rings, starting {@link #SWING} angles before the direction {@code first}. */
  private JointStar(GreyImage strutness, Vec2 at, Vec2 first, StrutAppearance look) {
    double innerRadius = Math.max(0.22 * look.length, 0.9 * look.width);
    double outerRadius = innerRadius + 0.16 * look.length;
    for (int k = 0; k < ANGLES; k++) {
      Vec2 step = DIRECTIONS[(k + ANGLES - SWING) % ANGLES];
      double dx = first.x * step.x - first.y * step.y;
      double dy = first.y * step.x + first.x * step.y;
      inner[k] = (float) strutness.at(at.x + innerRadius * dx, at.y + innerRadius * dy);
      outer[k] = (float) strutness.at(at.x + outerRadius * dx, at.y + outerRadius * dy);
    }
    System.arraycopy(inner, 0, inner, ANGLES, BAND);
    System.arraycopy(outer, 0, outer, ANGLES, BAND);
    centre = strutness.at(at);
  }

  /** The star at a point, read from the direction of one of its arms. */
  static JointStar at(PreparedPicture view, Vec2 point, Vec2 arm, StrutAppearance look) {
    return new JointStar(view.strutness, point, arm.unit(), look);
  }

  /** 0 for the same star, and about 1 for each arm that only one of the two has. */
  double difference(JointStar other) {
    float[] cost = new float[BAND + 1];
    int[] start = new int[BAND + 1];
    for (int swing = 0; swing < BAND; swing++) {
      start[swing] = swing;
    }
    cost[BAND] = Float.POSITIVE_INFINITY;
    for (int k = 0; k < ANGLES; k++) {
      float myInner = inner[k + SWING];
      float myOuter = outer[k + SWING];
      float below = Float.POSITIVE_INFINITY;
      for (int swing = 0; swing < BAND; swing++) {
        float best = cost[swing];
        int origin = start[swing];
        if (cost[swing + 1] + BEND < best) {
          best = cost[swing + 1] + BEND;
          origin = start[swing + 1];
        }
        if (below + BEND < best) {
          best = below + BEND;
          origin = start[swing - 1];
        }
        float a = myInner - other.inner[k + swing];
        float b = myOuter - other.outer[k + swing];
        below = best + a * a + b * b;
        cost[swing] = below;
        start[swing] = origin;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int swing = 0; swing < BAND; swing++) {
      // A path that does not close has skipped or repeated angles for free.
      least = Math.min(least, cost[swing] + 0.5 * Math.abs(swing - start[swing]));
    }
    double dimmer = Math.max(0, centre - other.centre);
    return least / 4 + dimmer * dimmer;
  }
}
