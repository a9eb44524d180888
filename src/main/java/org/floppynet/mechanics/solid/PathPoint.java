package org.floppynet.mechanics.solid;

import org.floppynet.common.Vectors;

/** A stable balance at a share of the load, and how the path goes on from it. */
final class PathPoint {
  final double share;
  final double[] displacement;

  /** The terms of the first and second order in the displacement's change with the share. */
  final double[] velocity;

  final double[] bend;

  /** The largest turn of the material for each unit of the share. */
  final double turn;

  /**
   * A move and a force whose product is the work of the load, and the slope of the one by the
   * other.
   */
  private final double move;

  private final double force;
  final double stiffness;

  /** Reads a body that is in balance, with its stiffness factorised. Vectors are the body's. */
  PathPoint(SolidBody body, double share, double[] heldMove, double[] forces) {
    this.share = share;
    displacement = body.displacement().clone();
    velocity = body.firstOrderForces(heldMove);
    Vectors.add(forces, -1, velocity, velocity);
    body.solve(velocity, velocity);
    Vectors.add(velocity, 1, heldMove, velocity);
    bend = new double[body.size];
    turn = body.secondOrderForces(velocity, bend);
    body.solve(bend, bend);
    if (Vectors.largest(forces) > 0) {
      move = Vectors.dot(forces, displacement);
      force = share;
      stiffness = 1 / Vectors.dot(forces, velocity);
    } else {
      move = share;
      force = Vectors.dot(heldMove, body.reactions());
      stiffness = Vectors.dot(heldMove, body.firstOrderForces(velocity));
    }
  }

  /** Where the body will about be at another share. */
  double[] predict(double other) {
    double step = other - share;
    double[] guess = new double[displacement.length];
    Vectors.add(displacement, step, velocity, guess);
    Vectors.add(guess, -step * step, bend, guess);
    return guess;
  }

  double meanStiffness() {
    return force / move;
  }

  /** The stiffness here, or that over the step from an earlier point if a jump has made it less. */
  double stiffnessSince(PathPoint earlier) {
    return Math.min(
        stiffness,
        (force - earlier.force) / (move - earlier.move)
            + Math.max(0, stiffness - earlier.stiffness));
  }
}
