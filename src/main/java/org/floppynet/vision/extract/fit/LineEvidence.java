package org.floppynet.vision.extract.fit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.specimen.MaterialMap;

/**
 * What the grey values say of a straight line between two joints. Noise averages out along the
 * line, so this sees struts that no threshold does, and exposes those that noise made up.
 */
final class LineEvidence {
  private static final int PARTS = 3;

  /** The smoothed picture holds nothing finer than this many cells. */
  private static final double STEP = 1.5;

  /** Where the ground is read, in half widths from the middle. */
  private static final double[] SIDES = {1.7, 2.3, 2.9};

  /** Smoothing makes the noise alike over this many cells; a difference adds half as much again. */
  private static final double NOISE_LENGTH = 4.2;

  /** The length between the two joints' discs. */
  final double freeLength;

  private final MaterialMap material;
  private final double[] crests = new double[PARTS];
  private final double[][] left = new double[PARTS][SIDES.length];
  private final double[][] right = new double[PARTS][SIDES.length];

  LineEvidence(MaterialMap material, DraftJoint from, DraftJoint to, double halfWidth) {
    this.material = material;
    double start = Math.min(from.radius, material.width) + 1;
    freeLength = from.at.distance(to.at) - start - Math.min(to.radius, material.width) - 1;
    Vec2 along = from.at.directionTo(to.at);
    Vec2 across = along.normal();
    double unit = Math.max(halfWidth, material.width / 2);
    int perPart = (int) Math.max(1, freeLength / PARTS / STEP);
    for (int k = 0; k < PARTS * perPart; k++) {
      Vec2 point = from.at.plus(start + freeLength * (k + 0.5) / (PARTS * perPart), along);
      int part = k / perPart;
      crests[part] += material.smooth.at(point) / perPart;
      for (int side = 0; side < SIDES.length; side++) {
        left[part][side] += material.smooth.at(point, SIDES[side] * unit, across) / perPart;
        right[part][side] += material.smooth.at(point, -SIDES[side] * unit, across) / perPart;
      }
    }
  }

  /** The standard error of a height. */
  double error() {
    return material.levels.noise * Math.sqrt(NOISE_LENGTH / Math.max(NOISE_LENGTH, freeLength));
  }

  /** The mean height above the mean of both sides: the benefit of the doubt. */
  double height() {
    return mean(part -> crests[part] - (left[part][1] + right[part][1]) / 2);
  }

  /** The mean height above all that lies beside it, which an edge or a weave does not have. */
  double sureHeight() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < SIDES.length; k++) {
      int side = k;
      highest =
          Math.max(
              highest, Math.max(mean(part -> left[part][side]), mean(part -> right[part][side])));
    }
    return mean(part -> crests[part]) - highest;
  }

  /** Whether the line shows in most of its parts, as a speck does not. */
  boolean isSpread() {
    double least = 0.4 * sureHeight();
    return IntStream.range(0, PARTS)
            .filter(part -> crests[part] - (left[part][0] + right[part][0]) / 2 > least)
            .count()
        >= PARTS - 1;
  }

  private static double mean(IntToDoubleFunction ofPart) {
    return IntStream.range(0, PARTS).mapToDouble(ofPart).sum() / PARTS;
  }
}
