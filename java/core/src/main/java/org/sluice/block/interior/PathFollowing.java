package org.sluice.block.interior;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sluice.internal.Vectors;
import org.sluice.kernel.interior.Bounds;

/**
 * Infeasible primal-dual path following, a step at a time, with the predictor and corrector of
 * Mehrotra, <i>On the implementation of a primal-dual interior point method</i>, and the further
 * correctors of Gondzio, <i>Multiple centrality corrections in a primal-dual method for linear
 * programming</i>, weighted as in Colombo and Gondzio, <i>Further development of multiple
 * centrality correctors for interior point methods</i>. The caller decides when the iterate is good
 * enough.
 */
final class PathFollowing {
  /** The share of the way to the nearest bound that a step goes. */
  private static final double STEP_SHARE = 0.99;

  /** The mean product is always aimed down to this share; the correctors make that reachable. */
  private static final double MOST_LEFT = 0.3;

  /** A step that would raise the mean product by more than this has a bad second-order term. */
  private static final double MOST_GROWTH = 1.2;

  private static final int MOST_CORRECTORS = 3;

  /** No corrector is tried once both steps are this long. */
  private static final double LONG_ENOUGH = 0.9;

  /** A corrector tries for steps of {@code STRETCH * step + STEP_GAIN}. */
  private static final double STRETCH = 1.5;

  private static final double STEP_GAIN = 0.3;

  /** Another corrector is tried if the last one added this much to the two steps together. */
  private static final double WORTHWHILE = 0.03;

  /** Products within this factor of the target count as central. */
  private static final double BAND = 5;

  /** A solve may leave this share of a row's residual, and of the gap in the row's unit. */
  private static final double INEXACTNESS = 0.1;

  /** The predictor only steers, so it may be this much rougher. */
  private static final double PREDICTOR_SLACK = 3;

  /**
   * Two steps that add up to less than this show an iterate too near its bounds for its residuals.
   */
  private static final double BLOCKED = 0.05;

  private static final int BLOCKED_IN_A_ROW = 2;

  /** The cure is to back away, by adding this many times their mean to all products. */
  private static final double LIFT = 10;

  final Iterate iterate;
  private final NewtonSystem system;
  private final Bounds bounds;
  private final double[] curvatureOrForce;
  private final double[] tolerance;

  /** The direction's change in the rows' duals. The bounds hold the rest of it. */
  private final double[] dy;

  private final double[] trialDx;
  private final double[] trialDy;
  private final Reach primalReach = new Reach();
  private final Reach dualReach = new Reach();
  private double primalLimit;
  private double dualLimit;
  private int blockedSteps;

  PathFollowing(Iterate iterate, NewtonSystem system) {
    this.iterate = iterate;
    this.system = system;
    bounds = iterate.bounds;
    curvatureOrForce = new double[iterate.x.length];
    trialDx = new double[iterate.x.length];
    tolerance = new double[iterate.y.length];
    dy = new double[iterate.y.length];
    trialDy = new double[iterate.y.length];
    iterate.measure();
  }

  /**
   * Takes one step.
   *
   * @param amend may change the point that the step reaches, before it is measured
   */
  void step(Consumer<Iterate> amend) {
    bounds.findCurvature(curvatureOrForce);
    system.factorize(iterate.x, curvatureOrForce);
    double target = predict();
    correct(target);
    for (int tried = 0; tried < MOST_CORRECTORS && recentre(target); ) {
      tried++;
    }
    double dualStep = Math.min(1, STEP_SHARE * dualLimit);
    bounds.move(Math.min(1, STEP_SHARE * primalLimit), dualStep, iterate.x);
    Vectors.add(iterate.y, dualStep, dy);
    blockedSteps = primalStep() + dualStep() < BLOCKED ? blockedSteps + 1 : 0;
    if (blockedSteps >= BLOCKED_IN_A_ROW) {
      bounds.lift(LIFT * iterate.meanProduct());
    }
    amend.accept(iterate);
    iterate.measure();
  }

  /** Finds the affine-scaling direction, and from its success the product to aim at. */
  private double predict() {
    setTolerance(PREDICTOR_SLACK);
    Arrays.fill(dy, 0);
    aimAt(0, 0);
    double left = iterate.meanProductAfter(primalStep(), dualStep()) / iterate.meanProduct();
    return iterate.meanProduct() * Math.min(MOST_LEFT, left * left * left);
  }

  private void correct(double target) {
    setTolerance(1);
    aimAt(target, 1);
    if (iterate.meanProductAfter(primalStep(), dualStep()) > MOST_GROWTH * iterate.meanProduct()) {
      aimAt(target, 0);
    }
  }

  /** Replaces the direction by that toward a target, less a share of its second-order term. */
  private void aimAt(double target, double share) {
    bounds.aimAt(target, share, iterate.reducedCost, curvatureOrForce);
    improve(Bounds.PARTS);
  }

  /** Tries for longer steps, and tells whether that gained enough to try again. */
  private boolean recentre(double target) {
    if (Math.min(primalStep(), dualStep()) > LONG_ENOUGH) {
      return false;
    }
    double before = primalStep() + dualStep();
    double primalStep = Math.min(1, STRETCH * primalStep() + STEP_GAIN);
    double dualStep = Math.min(1, STRETCH * dualStep() + STEP_GAIN);
    bounds.aimAtBand(
        target / BAND, target * BAND, primalStep, dualStep, iterate.reducedCost, curvatureOrForce);
    improve(0);
    return primalStep() + dualStep() - before > WORTHWHILE;
  }

  /** Solves for the aims, and blends the result into the direction as suits the steps best. */
  private void improve(int leastBlend) {
    System.arraycopy(dy, 0, trialDy, 0, dy.length);
    system.solve(curvatureOrForce, iterate.rowResidual, tolerance, trialDx, trialDy);
    bounds.probe(trialDx, primalReach.loss, dualReach.loss);
    if (!iterate.program.isLinear()) { // The gradient moves with x: unequal steps undo each other.
      primalReach.shortenTo(dualReach);
      dualReach.shortenTo(primalReach);
    }
    int primalBlend = primalReach.best(leastBlend);
    int dualBlend = dualReach.best(leastBlend);
    bounds.blend(trialDx, Reach.weight(primalBlend), Reach.weight(dualBlend));
    Vectors.blend(dy, trialDy, Reach.weight(dualBlend));
    primalLimit = primalReach.limit(primalBlend);
    dualLimit = dualReach.limit(dualBlend);
  }

  private double primalStep() {
    return Math.min(1, primalLimit);
  }

  private double dualStep() {
    return Math.min(1, dualLimit);
  }

  /** What an inexact solve leaves in a row becomes that row's infeasibility. */
  private void setTolerance(double slack) {
    double gap = Math.min(1, iterate.complementarity());
    for (int row = 0; row < tolerance.length; row++) {
      double byGap = gap * iterate.rowUnit[row];
      double left = Math.abs(iterate.rowResidual[row]);
      tolerance[row] = slack * INEXACTNESS * (left > byGap ? left : byGap);
    }
  }
}
