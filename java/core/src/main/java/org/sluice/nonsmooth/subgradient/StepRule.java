package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.steps.AdaptiveLevel;
import org.sluice.nonsmooth.steps.KnownLevel;
import org.sluice.nonsmooth.steps.Level;
import org.sluice.nonsmooth.steps.PathLevel;
import org.sluice.nonsmooth.steps.Schedule;
import org.sluice.nonsmooth.steps.Stepper;
import org.sluice.nonsmooth.steps.TargetLevel;

/**
 * How far a subgradient method steps: it moves by a <i>size</i> times its direction. Iterations k
 * count from 1. Immutable.
 *
 * <p>The rules with a target take {@code size = (value - target) / norm^2}. The norm is that of the
 * direction; {@link IncrementalSubgradient} says what stands in for it there. Sizes, lengths,
 * margins and counts must be positive, a {@code growth} at least 1, and a {@code share}, {@code
 * shrinking} or {@code decay} between 0 and 1.
 */
public final class StepRule {
  private final Supplier<Stepper> stepper;
  private final double factor;

  private StepRule(Supplier<Stepper> stepper, double factor) {
    this.stepper = stepper;
    this.factor = factor;
  }

  private static StepRule of(Supplier<Stepper> stepper) {
    return new StepRule(stepper, 1);
  }

  Stepper start() {
    return stepper.get();
  }

  double factor() {
    return factor;
  }

  /**
   * The default, which needs no scale: a target below the best value, by a margin that cools in
   * each of ever longer rounds, and starts each from what the last one gained. It is a heuristic,
   * with no proof of convergence.
   */
  public static StepRule adaptive() {
    return of(AdaptiveLevel::new);
  }

  /**
   * A constant size. The best value ends within {@code size G^2 / 2} of the minimum, if G bounds
   * the norms.
   */
  public static StepRule constantSize(double size) {
    Parameters.positive("size", size);
    return sizes(k -> size);
  }

  /** Moves of a constant length. The best value ends within {@code length G / 2} of the minimum. */
  public static StepRule constantLength(double length) {
    Parameters.positive("length", length);
    return lengths(k -> length);
  }

  /** The size {@code a / (b + k)}, whose squares have a finite sum. */
  public static StepRule squareSummable(double a, double b) {
    Parameters.positive("a", a);
    Parameters.atLeast("b", b, 0);
    return sizes(k -> a / (b + k));
  }

  /** The size {@code a / sqrt(k)}. */
  public static StepRule diminishingSize(double a) {
    Parameters.positive("a", a);
    return sizes(k -> a / Math.sqrt(k));
  }

  /** Moves of the length {@code a / sqrt(k)}. */
  public static StepRule diminishingLength(double a) {
    Parameters.positive("a", a);
    return lengths(k -> a / Math.sqrt(k));
  }

  /**
   * The constant size that is best for a number of steps, given bounds on the start's distance from
   * a minimum and on the norms. It comes within {@code distance norm / sqrt(steps)}.
   */
  public static StepRule forBudget(double distance, double norm, int steps) {
    Parameters.positive("steps", steps);
    return constantSize(
        Parameters.positive("distance", distance)
            / (Parameters.positive("norm", norm) * Math.sqrt(steps)));
  }

  /** Any sizes, by iteration. */
  public static StepRule sizes(IntToDoubleFunction size) {
    requireNonNull(size, "size");
    return of(() -> new Schedule(size, false, Integer.MAX_VALUE));
  }

  /** Any lengths of the moves, by iteration. */
  public static StepRule lengths(IntToDoubleFunction length) {
    requireNonNull(length, "length");
    return of(() -> new Schedule(length, true, Integer.MAX_VALUE));
  }

  /**
   * Nedić and Bertsekas's experimental rule: the size {@code first / j} in the j-th stage of so
   * many iterations, with a return to the best point after {@code patience} that have not bettered
   * it.
   */
  public static StepRule staged(double first, int iterations, int patience) {
    Parameters.positive("first", first);
    Parameters.positive("iterations", iterations);
    Parameters.positive("patience", patience);
    return of(() -> new Schedule(k -> first / Math.ceil((double) k / iterations), false, patience));
  }

  /**
   * Polyak's rule, whose target is the known minimum. A run converges once it is within the gap of
   * that.
   */
  public static StepRule polyak(double minimum) {
    Parameters.finite("minimum", minimum);
    return of(() -> new KnownLevel(minimum));
  }

  /** Polyak's step toward a level that need not be the minimum. */
  static StepRule toward(double level) {
    Level fixed = now -> level;
    return of(() -> fixed);
  }

  /**
   * A target below the best value, by a margin that is multiplied by {@code growth} if the next
   * value meets it, and otherwise by {@code shrinking}, down to the least. The best value ends
   * within that least margin of the minimum.
   */
  public static StepRule targetLevel(
      double firstMargin, double leastMargin, double growth, double shrinking) {
    Parameters.atLeast("firstMargin", firstMargin, Parameters.positive("leastMargin", leastMargin));
    Parameters.atLeast("growth", growth, 1);
    Parameters.between("shrinking", shrinking, 0, 1);
    return of(() -> new TargetLevel(firstMargin, leastMargin, growth, shrinking));
  }

  /**
   * A target below a reference value. The reference is renewed when half the margin has been
   * gained. If the steps first add up to more than {@code path}, the margin is halved too. It
   * converges.
   */
  public static StepRule pathBased(double margin, double path) {
    return pathBased(margin, path, 0.5, 1, 0.5);
  }

  /**
   * {@link #pathBased(double, double)} with another share to be gained, and factors of the margin
   * after a gain and after a long path.
   */
  public static StepRule pathBased(
      double margin, double path, double share, double growth, double shrinking) {
    Parameters.positive("margin", margin);
    Parameters.positive("path", path);
    Parameters.between("share", share, 0, 1);
    Parameters.atLeast("growth", growth, 1);
    Parameters.between("shrinking", shrinking, 0, 1);
    return of(() -> new PathLevel(margin, share, growth, shrinking, firstMove -> path, 1));
  }

  /**
   * The experimental form of {@link #pathBased}: the path is at first so many times the first move,
   * and is multiplied by {@code decay} whenever the margin is halved. It need not converge.
   */
  public static StepRule shrinkingPath(double margin, double firstMoves, double decay) {
    Parameters.positive("margin", margin);
    Parameters.positive("firstMoves", firstMoves);
    Parameters.between("decay", decay, 0, 1);
    return of(() -> new PathLevel(margin, 0.5, 1, 0.5, firstMove -> firstMoves * firstMove, decay));
  }

  /** Multiplies each size by a factor between 0 and 2, the gamma of the rules with a target. */
  public StepRule times(double gamma) {
    return new StepRule(stepper, factor * Parameters.between("gamma", gamma, 0, 2));
  }
}
