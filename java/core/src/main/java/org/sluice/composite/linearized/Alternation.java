package org.sluice.composite.linearized;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sluice.composite.engine.Stall;
import org.sluice.internal.Driver;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/**
 * Algorithm 3.1 of Kiwiel, Rosa and Ruszczyński, for h + f. Each function in turn is minimized
 * beside the other's tangent and a square about the <i>centre</i>, whose weight is their rho.
 */
public final class Alternation {
  /** beta_1: the share of the predicted fall that moves the centre. */
  private static final double DESCENT = 0.1;

  /**
   * The paper allows a lighter weight after any such step. It pays only after one that gave this
   * share.
   */
  private static final double GOOD = 0.9;

  private static final double KAPPA = 2;
  private static final double LEAST_WEIGHT_SHARE = 1e-3;
  private static final double ROUNDING = 1e-15;

  /** What the subproblem of h gave: its tangent, and the values there of the model and of h + f. */
  public record Trial(Tangent ofH, double model, double value) {}

  private final Side h;
  private final Side f;
  private final ToDoubleFunction<double[]> valueOfF;
  private final double leastWeight;
  private double weight;
  private double[] centre;

  /** Infinite until the first step, unless it is given. */
  private double value;

  private Tangent ofF;

  public Alternation(
      Side h,
      Side f,
      ToDoubleFunction<double[]> valueOfF,
      double[] start,
      double value,
      double weight) {
    this.h = h;
    this.f = f;
    this.valueOfF = valueOfF;
    this.value = value;
    this.weight = weight;
    leastWeight = LEAST_WEIGHT_SHARE * weight;
    centre = start;
    ofF = f.near(start, weight);
  }

  /** Step 1. */
  public Trial trial() {
    Tangent ofH = h.near(Vectors.plus(centre, -1 / weight, ofF.slope), weight);
    double sum = ofH.value + valueOfF.applyAsDouble(ofH.point);
    if (!Double.isFinite(sum)) {
      throw new IllegalArgumentException(
          "the functions add up to "
              + sum
              + " at the end of a proximal step; only the first may be infinite anywhere");
    }
    return new Trial(ofH, ofH.value + ofF.at(ofH.point), sum);
  }

  /** Steps 2 and 3. */
  public void judge(Trial trial) {
    double predicted = predicted(trial);
    double rise = trial.value - value;
    if (rise <= DESCENT * predicted + ROUNDING * Math.abs(trial.value)) {
      weight =
          Double.isFinite(rise) && rise <= GOOD * predicted
              ? Math.max(leastWeight, weight / KAPPA)
              : weight;
      centre = trial.ofH.point;
      value = trial.value;
    } else if ((trial.value - trial.model) * distance(trial) >= -predicted) {
      weight *= KAPPA;
    }
  }

  /** Step 4. */
  public void linearize(Trial trial) {
    ofF = f.near(Vectors.plus(centre, -1 / weight, trial.ofH.slope), weight);
  }

  /** Returns v, which is not positive. */
  public double predicted(Trial trial) {
    return Math.min(0, trial.model - value);
  }

  public double distance(Trial trial) {
    return Math.sqrt(Vectors.squaredDistance(trial.ofH.point, centre));
  }

  /**
   * Returns the largest entry of the sum of both slopes, over the largest of f's if that exceeds 1.
   */
  public double residual(Trial trial) {
    return Tolerance.relative(
        Vectors.largestMagnitude(Vectors.plus(ofF.slope, 1, trial.ofH.slope)),
        Vectors.largestMagnitude(ofF.slope));
  }

  /** Runs until a trial is good enough, and returns it. */
  public Trial runUntil(Predicate<Trial> isDone, Driver driver) {
    while (true) {
      Trial trial = trial();
      if (isDone.test(trial)) {
        return trial;
      }
      driver.beginIteration();
      judge(trial);
      if (Vectors.isAstray(centre)) {
        throw new Stall();
      }
      linearize(trial);
    }
  }

  public double[] centre() {
    return centre;
  }

  public double value() {
    return value;
  }

  public double weight() {
    return weight;
  }
}
