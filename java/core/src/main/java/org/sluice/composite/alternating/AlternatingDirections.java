package org.sluice.composite.alternating;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.composite.engine.Stall;
import org.sluice.composite.engine.Standing;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Parameters;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * The alternating direction method of multipliers, with diagonal penalties that may vary, as in De
 * Leone, Meyer and Kontogiorgis, <i>Alternating direction splittings for block-angular parallel
 * optimization</i>. It minimizes {@code G1(x) + G2(z)} subject to {@code A x + b = B z}. Immutable:
 * each {@code with} makes a copy.
 *
 * <p>A run is {@link org.sluice.Status#CONVERGED} once the two sides agree, and so do the prices at
 * which x and z are optimal: each within the gap, relative to their largest entry if that exceeds
 * 1. The default limit is 100,000 iterations.
 */
public final class AlternatingDirections {
  /** The penalty is reviewed at the powers of two from this on, and changed by at most a factor. */
  private static final int FIRST_REVIEW = 4;

  private static final double MOST_CHANGE = 10;

  private final double relaxation;
  private final @Nullable IntFunction<double[]> schedule;

  private AlternatingDirections(double relaxation, @Nullable IntFunction<double[]> schedule) {
    this.relaxation = relaxation;
    this.schedule = schedule;
  }

  /**
   * Returns the method with one penalty, which starts at 1 and adapts to balance the two
   * disagreements.
   */
  public static AlternatingDirections create() {
    return new AlternatingDirections(1, null);
  }

  /**
   * Returns the method of Peaceman and Rachford, which also updates the prices between x and z. It
   * needs one function to be strictly convex and smooth.
   */
  public static AlternatingDirections peacemanRachford() {
    return new AlternatingDirections(2, null);
  }

  /**
   * Sets the factor, above 0 and below 2, by which the step of x is stretched. By default it is 1.
   */
  public AlternatingDirections withRelaxation(double factor) {
    return new AlternatingDirections(Parameters.between("factor", factor, 0, 2), schedule);
  }

  /**
   * Sets the penalties: given an iteration, counted from 1, the function returns a positive one for
   * each row. They must be bounded, and should settle.
   */
  public AlternatingDirections withPenalties(IntFunction<double[]> byIteration) {
    return new AlternatingDirections(relaxation, requireNonNull(byIteration, "byIteration"));
  }

  /**
   * Solves a problem from 0. The result's point is x and then z, and its infeasibility their
   * disagreement.
   *
   * @param first G1 and A
   * @param second G2 and B
   */
  public Minimum minimize(Term first, double[] b, Term second, SolveOptions options) {
    Vectors.requireFinite("b", b, first.map().rows());
    Sizes.requireBetween("the rows of the second term", second.map().rows(), b.length, b.length);
    double[] x = new double[first.map().columns()];
    double[] z = new double[second.map().columns()];
    return Standing.converge(
        "alternating-directions",
        options,
        Vectors.joined(x, z),
        standing -> run(first, b, second, x, z, options.gap(), standing));
  }

  private void run(
      Term first, double[] b, Term second, double[] x, double[] z, double gap, Standing standing) {
    double[] prices = new double[b.length];
    double[] right = new double[b.length];
    double common = 1;
    for (int iteration = 1; ; iteration++) {
      standing.next();
      double[] penalties = penaltiesAt(iteration, common, b.length);
      double[] offsets =
          IntStream.range(0, b.length).mapToDouble(i -> prices[i] / penalties[i]).toArray();
      first.minimizeNear(Vectors.plus(Vectors.plus(right, -1, b), -1, offsets), penalties, x);
      double[] left = Vectors.plus(first.map().times(x), 1, b);
      double[] pricesOfX =
          Vectors.plus(prices, 1, Vectors.products(penalties, Vectors.plus(left, -1, right)));
      double[] stretched = Vectors.toward(right, left, relaxation);
      second.minimizeNear(Vectors.plus(stretched, 1, offsets), penalties, z);
      right = second.map().times(z);
      Vectors.add(prices, 1, Vectors.products(penalties, Vectors.plus(stretched, -1, right)));
      double primal = disagreement(left, right);
      double dual = disagreement(pricesOfX, prices);
      if (!Double.isFinite(primal + dual)) {
        throw new Stall();
      }
      standing.report(
          Vectors.joined(x, z), first.value(x) + second.value(z), Double.NaN, primal, dual);
      if (Math.max(primal, dual) <= gap) {
        return;
      }
      if (iteration >= FIRST_REVIEW && Integer.bitCount(iteration) == 1) {
        common *= Math.min(Math.max(Math.sqrt(primal / dual), 1 / MOST_CHANGE), MOST_CHANGE);
      }
    }
  }

  private double[] penaltiesAt(int iteration, double common, int rows) {
    double[] penalties =
        schedule == null ? DoubleList.filled(rows, common) : schedule.apply(iteration).clone();
    Vectors.requireLength("penalties", penalties, rows);
    Arrays.stream(penalties).forEach(penalty -> Parameters.positive("a penalty", penalty));
    return penalties;
  }

  private static double disagreement(double[] one, double[] other) {
    return Tolerance.relative(
        Vectors.largestMagnitude(Vectors.plus(one, -1, other)), Vectors.largestMagnitude(other));
  }
}
