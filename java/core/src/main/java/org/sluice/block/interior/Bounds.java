package org.sluice.block.interior;

import java.util.Arrays;
import java.util.BitSet;
import org.sluice.internal.IntList;

/**
 * The finite bounds on one side of a range of variables, each with its slack s and its dual z.
 *
 * <p>A step moves a slack by {@code ds = sign dx}. Asking Newton's method to bring {@code s z} to a
 * target t then gives {@code dz = t/s - z - (z/s) ds}. The term {@code t/s} is called the bound's
 * <i>aim</i>. A range is short enough to stay in the cache.
 */
final class Bounds {
  final double sign;
  final int[] variable;
  final double[] slack;
  final double[] dual;
  private final double[] inverseSlack;

  /** The dz of the current direction. */
  private final double[] change;

  /** The aims of the trial direction, and once that is probed, its dz. */
  private final double[] trial;

  /** Bounds that have no barrier for now: their dual and their aims stay zero. */
  private final BitSet released = new BitSet();

  // What the last pass over these bounds found; Iterate adds them up in a fixed order.
  double product;
  double dualityGap;
  final Reach primalReach = new Reach();
  final Reach dualReach = new Reach();

  /** The lower bounds if {@code sign} is 1, and the upper ones if it is -1. */
  Bounds(Program program, int sign, int from, int to) {
    this.sign = sign;
    var bounded = new IntList();
    for (int j = from; j < to; j++) {
      if (Double.isFinite(limit(program, j))) {
        bounded.add(j);
      }
    }
    variable = bounded.toArray();
    slack = new double[variable.length];
    dual = new double[variable.length];
    inverseSlack = new double[variable.length];
    change = new double[variable.length];
    trial = new double[variable.length];
  }

  double limit(Program program, int variable) {
    return sign > 0 ? program.lowerBound(variable) : program.upperBound(variable);
  }

  int active() {
    return variable.length - released.cardinality();
  }

  void release(int bound) {
    released.set(bound);
    dual[bound] = 0;
  }

  void restore(int bound, double product) {
    released.clear(bound);
    dual[bound] = product / slack[bound];
  }

  /** Adds to each product, through its dual. */
  void lift(double amount) {
    for (int i = 0; i < variable.length; i++) {
      dual[i] += released.get(i) ? 0 : amount / slack[i];
    }
  }

  /** Sums s z, and what the reduced costs could still gain by moving to these bounds. */
  void measure(double[] reducedCost) {
    double products = 0;
    double gains = 0;
    for (int i = 0; i < variable.length; i++) {
      double pull = sign * reducedCost[variable[i]];
      products += slack[i] * dual[i];
      gains += slack[i] * (pull + Math.abs(pull));
    }
    product = products;
    dualityGap = gains / 2;
  }

  void addCurvature(double[] curvature) {
    for (int i = 0; i < variable.length; i++) {
      inverseSlack[i] = 1 / slack[i];
      curvature[variable[i]] += dual[i] * inverseSlack[i];
    }
  }

  /** Aims every product at zero, for the affine-scaling direction. */
  void aimAtZero() {
    Arrays.fill(trial, 0);
  }

  /** Aims at a target, less a share of the second-order term that the current direction leaves. */
  void aimAt(double target, double share, double[] dx) {
    for (int i = 0; i < variable.length; i++) {
      trial[i] = (target - share * sign * dx[variable[i]] * change[i]) * inverseSlack[i];
    }
  }

  /**
   * Aims as the current direction does, but pulls toward {@code [least, most]} the products that
   * these steps along it would leave outside.
   */
  void aimAtBand(double least, double most, double[] dx, double primalStep, double dualStep) {
    for (int i = 0; i < variable.length; i++) {
      double ds = sign * dx[variable[i]];
      double reached = (slack[i] + primalStep * ds) * (dual[i] + dualStep * change[i]);
      double pull = 0;
      if (reached < least) {
        pull = least - reached;
      } else if (reached > most) {
        pull = reached > 2 * most ? -most : most - reached;
      }
      trial[i] = change[i] + dual[i] + (dual[i] * ds + pull) * inverseSlack[i];
    }
  }

  void addForce(double[] force) {
    for (int i = released.nextSetBit(0); i >= 0; i = released.nextSetBit(i + 1)) {
      trial[i] = 0;
    }
    for (int i = 0; i < variable.length; i++) {
      force[variable[i]] += sign * trial[i];
    }
  }

  /** Completes the trial direction, and finds how far its blends with the current one reach. */
  void probe(double[] dx, double[] trialDx) {
    primalReach.reset();
    dualReach.reset();
    for (int i = 0; i < variable.length; i++) {
      double loss = -sign * dx[variable[i]] * inverseSlack[i];
      double trialLoss = -sign * trialDx[variable[i]] * inverseSlack[i];
      trial[i] -= dual[i] * (1 - trialLoss);
      if (primalReach.isLimitedBy(loss, trialLoss, 1)) {
        primalReach.add(loss, trialLoss);
      }
      if (dualReach.isLimitedBy(-change[i], -trial[i], dual[i])) {
        dualReach.add(-change[i] / dual[i], -trial[i] / dual[i]);
      }
    }
  }

  void blend(double weight) {
    Iterate.blend(change, trial, weight, 0, change.length);
  }

  /** Sums s z as it would be after these steps. */
  void measureAfter(double[] dx, double primalStep, double dualStep) {
    double products = 0;
    for (int i = 0; i < variable.length; i++) {
      products +=
          (slack[i] + primalStep * sign * dx[variable[i]]) * (dual[i] + dualStep * change[i]);
    }
    product = products;
  }

  void move(double[] dx, double primalStep, double dualStep) {
    for (int i = 0; i < variable.length; i++) {
      slack[i] += primalStep * sign * dx[variable[i]];
      dual[i] += dualStep * change[i];
    }
  }
}
