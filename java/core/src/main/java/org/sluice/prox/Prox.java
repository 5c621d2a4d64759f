package org.sluice.prox;

import java.util.List;
import org.sluice.Backend;
import org.sluice.UnsuitableProblemException;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.prox.maps.Conjugate;
import org.sluice.prox.maps.Entrywise;
import org.sluice.prox.maps.Norm;
import org.sluice.prox.maps.PlusSquare;
import org.sluice.prox.maps.Scaled;
import org.sluice.prox.maps.Separable;
import org.sluice.prox.maps.Translated;

/**
 * A closed convex function whose proximal map is cheap. Implement {@link #value} and {@link
 * #apply(double[], double)} for one of your own. Those made here are immutable, and run native
 * kernels on all but short vectors. Their weights must be finite and at least 0.
 */
public interface Prox {
  /** Returns the value, which is infinite outside the function's domain. */
  double value(double[] point);

  /**
   * Moves a point, in place, to the z that minimizes {@code step f(z) + |z - point|^2 / 2}. The
   * step is positive.
   */
  void apply(double[] point, double step);

  /**
   * Does what {@link #apply(double[], double)} does with a step for each entry, as a diagonal
   * metric needs.
   *
   * @throws UnsuitableProblemException unless the function is a sum over the entries
   */
  default void apply(double[] point, double[] steps) {
    throw new UnsuitableProblemException(
        "a diagonal metric needs a function that is a sum over the entries");
  }

  /**
   * Returns a mu such that the function less {@code mu |x|^2 / 2} is still convex. The default, 0,
   * is always right.
   */
  default double convexity() {
    return 0;
  }

  /**
   * Returns the same function on a backend other than {@link Backend#AUTO}. A solver calls this
   * itself.
   */
  default Prox on(Backend backend) {
    return this;
  }

  /** Returns {@code factor f(x)}, for a positive factor. */
  default Prox times(double factor) {
    return new Scaled(this, Parameters.positive("factor", factor), 1);
  }

  /** Returns {@code f(factor x)}, for a factor that is not 0. */
  default Prox ofMultiple(double factor) {
    Parameters.positive("the factor's magnitude", Math.abs(factor));
    return new Scaled(this, 1, factor);
  }

  /** Returns {@code f(x - centre)}. */
  default Prox translated(double[] centre) {
    return new Translated(this, Vectors.finiteCopy("centre", centre));
  }

  /** Returns {@code f(x) + weight |x - centre|^2 / 2}. */
  default Prox plusSquare(double weight, double[] centre) {
    return new PlusSquare(
        this, Parameters.atLeast("weight", weight, 0), Vectors.finiteCopy("centre", centre));
  }

  /**
   * Returns the conjugate, by Moreau's identity. Its map is exact. Its values come from the map
   * too, and have about eight digits.
   */
  default Prox conjugate() {
    return new Conjugate(this);
  }

  /** Returns the sum of functions of consecutive runs of entries, which have these lengths. */
  static Prox separable(List<? extends Prox> parts, int... lengths) {
    Sizes.requireBetween("the number of lengths", lengths.length, parts.size(), parts.size());
    return new Separable(List.copyOf(parts), Separable.starts(lengths));
  }

  /** Returns the function that is 0 everywhere. */
  static Prox zero() {
    return ConvexSet.everything();
  }

  /** Returns {@code weight} times the sum of magnitudes. */
  static Prox l1(double weight) {
    return elasticNet(weight, 0);
  }

  /** Returns the sum of magnitudes, each times its weight. */
  static Prox l1(double[] weights) {
    return elasticNet(1, 0, weights);
  }

  /** Returns {@code weight |x|^2 / 2}. */
  static Prox squaredL2(double weight) {
    return elasticNet(0, weight);
  }

  /** Returns the sum of {@code l1 |x[i]| + l2 x[i]^2 / 2}. */
  static Prox elasticNet(double l1, double l2) {
    return Entrywise.elasticNet(l1, l2, ProxKernel.NO_WEIGHTS);
  }

  /**
   * Returns {@link #elasticNet(double, double)} with each term times its weight. A weight of 0
   * leaves an entry free.
   */
  static Prox elasticNet(double l1, double l2, double[] weights) {
    Sizes.requireAmounts("weights", weights, weights.length);
    return Entrywise.elasticNet(l1, l2, weights.clone());
  }

  /**
   * Returns the sum of {@code x[i]^2 / (2 width)} up to the width, and {@code |x[i]| - width / 2}
   * beyond.
   */
  static Prox huber(double width) {
    return Entrywise.huber(Parameters.positive("width", width));
  }

  /** Returns the sum of {@code max(0, 1 - x[i])}. */
  static Prox hinge() {
    return Entrywise.hinge();
  }

  /** Returns {@code weight} times the Euclidean norm. */
  static Prox l2(double weight) {
    return Norm.groups(weight, length -> new int[] {0, length});
  }

  /**
   * Returns {@code weight} times the sum of the Euclidean norms of consecutive runs, which have
   * these lengths.
   */
  static Prox groupL2(double weight, int... lengths) {
    int[] start = Separable.starts(lengths);
    return Norm.groups(weight, length -> start);
  }

  /** Returns {@code weight} times the largest magnitude. */
  static Prox lInfinity(double weight) {
    return Norm.largest(weight);
  }

  /** Returns {@code weight} times the sum of {@code |x[i + 1] - x[i]|}. */
  static Prox totalVariation(double weight) {
    return Norm.totalVariation(weight);
  }

  /**
   * Returns {@code weight} times the sum of a matrix's singular values. A point holds its entries
   * by row.
   */
  static Prox nuclear(double weight, int rows, int columns) {
    return Norm.nuclear(weight, rows, columns);
  }
}
