package org.floppynet.mechanics.solver;

import org.floppynet.common.Internal;

/**
 * What {@link NewtonSolver} needs of a body: its potential energy with two derivatives, at a
 * present displacement and at a trial one. Entries that are held have no gradient and get no
 * motion.
 */
@Internal
public interface ElasticBody {
  /** The present displacement, which the caller must not change. */
  double[] displacement();

  /** The forces that are left unbalanced, with their sign reversed. */
  double[] gradient();

  double potential();

  /** How far rounding may put the potential off. */
  double noise();

  boolean isBalanced();

  /** The potential at another displacement; infinite if the body cannot take that shape. */
  double tryAt(double[] displacement);

  /** Makes the last trial the present displacement. */
  void acceptTrial();

  /** Factorises a positive definite matrix that is as near to the stiffness as is safe. */
  void factoriseForStep();

  /**
   * Tells how the step on that matrix fared.
   *
   * @param share how much of it was taken
   * @param tooShort whether the potential was still falling steeply at its end
   */
  void stepTaken(double share, boolean tooShort);

  /** The greatest multiple of that step which is worth a trial. */
  double longestShare();

  /**
   * Factorises the stiffness and tells whether it is positive. If not, the factor is that of a
   * nearby matrix whose softest motion is the unstable one.
   */
  boolean factoriseIfStable();

  /** Sets {@code motion} to the factor's response to forces. They may be one array. */
  void solve(double[] forces, double[] motion);

  /**
   * Sets the forces that a straight step raises at second order, as by lengthening what it turns.
   *
   * @return the step's largest turn, in radians
   */
  double secondOrderForces(double[] step, double[] forces);
}
