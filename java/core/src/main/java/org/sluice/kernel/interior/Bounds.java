package org.sluice.kernel.interior;

/**
 * The bounds of an interior point, and the direction (dx, dz) in which it is about to move, which
 * starts as zero.
 *
 * <p>A step moves a slack by {@code ds = sign dx}, where the sign is 1 for a lower bound and -1 for
 * an upper one. Asking Newton's method to bring {@code s z} to a target t then gives {@code dz =
 * t/s - z - (z/s) ds}. The term {@code t/s} is the bound's <i>aim</i>. A direction is improved by
 * setting aims, solving for a trial dx under their force, probing it, and blending it in.
 *
 * <p>A bound whose dual is zero has no barrier and no aim, but still limits steps. Arrays have an
 * entry for each variable. No result depends on the threads.
 */
public interface Bounds extends AutoCloseable {
  /** The blends of a direction and a trial give the trial the weights 0, 1/PARTS, ..., 1. */
  int PARTS = 8;

  /** Returns the slack of a variable's lower bound. */
  double lowerSlack(int variable);

  /** Sets the dual of a variable's lower bound. */
  void setLowerDual(int variable, double dual);

  /** Adds to each product s z that is not zero, through its dual. */
  void lift(double amount);

  /** Returns the sum of the products s z, as it would be after these steps. */
  double products(double primalStep, double dualStep);

  /** Returns what the reduced costs could still gain by moving the variables to their bounds. */
  double gain(double[] reducedCost);

  /** Finds each variable's sum of z/s. */
  void findCurvature(double[] curvature);

  /**
   * Aims at a target, less a share of the second-order term {@code ds dz}.
   *
   * @param force gets the sum of {@code sign aim}, less the reduced cost
   */
  void aimAt(double target, double share, double[] reducedCost, double[] force);

  /**
   * Aims as the direction does, but pulls toward {@code [least, most]} the products that these
   * steps would leave outside, and none down by more than {@code most}.
   */
  void aimAtBand(
      double least,
      double most,
      double primalStep,
      double dualStep,
      double[] reducedCost,
      double[] force);

  /**
   * Completes the trial from its dx, once after each aiming.
   *
   * @param primalLoss gets, for each blend, the largest share of any slack that a step of 1 takes
   *     away, or zero
   * @param dualLoss gets the same of the duals
   */
  void probe(double[] trialDx, double[] primalLoss, double[] dualLoss);

  /** Moves dx toward the probed trial by one weight, and dz by the other. */
  void blend(double[] trialDx, double primalWeight, double dualWeight);

  /** Steps along the direction, and moves {@code x} with the slacks. */
  void move(double primalStep, double dualStep, double[] x);

  @Override
  void close();
}
