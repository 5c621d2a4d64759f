package org.sluice.constrained;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluice.UnsuitableProblemException;
import org.sluice.composite.Smooth;
import org.sluice.constrained.engine.Term;
import org.sluice.constrained.engine.Term.Kind;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.linalg.LinearOperator;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.prox.Box;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/**
 * A smooth convex function to minimize, with constraints and further terms. These are numbered from
 * 0 as they are added. The start that a method is given sets the number of variables. Each operator
 * must have {@link LinearOperator#applyTransposed}. Immutable: each {@code with} makes a copy.
 */
public final class ConstrainedProblem {
  private static final ConvexSet ORIGIN = h -> Arrays.fill(h, 0);
  private static final ConvexSet NONPOSITIVE = h -> Arrays.setAll(h, i -> Math.min(h[i], 0));

  final Smooth objective;
  final List<Term> terms;
  final @Nullable ConvexSet domain;

  private ConstrainedProblem(Smooth objective, List<Term> terms, @Nullable ConvexSet domain) {
    this.objective = objective;
    this.terms = terms;
    this.domain = domain;
  }

  /** Returns the problem with no constraints. */
  public static ConstrainedProblem of(Smooth objective) {
    return new ConstrainedProblem(requireNonNull(objective, "objective"), List.of(), null);
  }

  /** Returns the problem of a linear objective, with no constraints yet. */
  public static ConstrainedProblem ofLinear(double... costs) {
    double[] slope = Vectors.finiteCopy("costs", costs);
    return of(
        (x, gradient) -> {
          Vectors.requireLength("start", x, slope.length);
          System.arraycopy(slope, 0, gradient, 0, slope.length);
          return Vectors.dot(slope, x);
        });
  }

  /**
   * Returns the Fenchel dual of the least {@code first(x) + second(A x)}: the least {@code
   * first*(A'y) + second*(-y)}, where a star marks the conjugate. The two minima add up to 0, and
   * the multipliers of its term 0 are x.
   */
  public static ConstrainedProblem fenchelDual(Prox first, LinearOperator a, Prox second) {
    LinearOperator transposed =
        LinearOperator.of(a.columns(), a.rows(), a::applyTransposed, a::apply);
    BiConsumer<double[], double[]> negate = (y, result) -> Arrays.setAll(result, i -> -y[i]);
    return ofLinear(new double[a.rows()])
        .withTerm(first.conjugate(), transposed, new double[a.columns()])
        .withTerm(
            second.conjugate(),
            LinearOperator.of(a.rows(), a.rows(), negate, negate),
            new double[a.rows()]);
  }

  /** Adds {@code function(x) <= 0}. */
  public ConstrainedProblem withInequality(Smooth function) {
    return with(Term.smooth(Kind.NONPOSITIVE, NONPOSITIVE, requireNonNull(function, "function")));
  }

  /**
   * Adds {@code function(x) = 0}. If the function is not affine, the answer is only a local one,
   * and a barrier method refuses it.
   */
  public ConstrainedProblem withEquality(Smooth function) {
    return with(Term.smooth(Kind.ZERO, ORIGIN, requireNonNull(function, "function")));
  }

  /** Adds {@code A x <= limits}. */
  public ConstrainedProblem withRowsAtMost(LinearOperator a, double... limits) {
    return with(Term.affine(Kind.NONPOSITIVE, NONPOSITIVE, a, Vectors.times(-1, limits)));
  }

  /** Adds {@code A x = values}. */
  public ConstrainedProblem withRowsEqualTo(LinearOperator a, double... values) {
    return with(Term.affine(Kind.ZERO, ORIGIN, a, Vectors.times(-1, values)));
  }

  /** Adds that the first entry of {@code A x + b} is at least the norm of the others. */
  public ConstrainedProblem withSecondOrderCone(LinearOperator a, double... b) {
    Sizes.requireBetween("the number of rows", a.rows(), 1, Integer.MAX_VALUE);
    return with(Term.affine(Kind.SECOND_ORDER, ConvexSet.secondOrderCone(), a, b.clone()));
  }

  /**
   * Adds that {@code A x + b}, which holds all entries of a symmetric matrix by row, has no
   * negative eigenvalue.
   */
  public ConstrainedProblem withSemidefinite(LinearOperator a, double... b) {
    int order = (int) Math.round(Math.sqrt(a.rows()));
    Parameters.require(
        order > 0 && order * order == a.rows(),
        "the number of rows",
        a.rows(),
        "the square of the matrix's order");
    return with(Term.affine(Kind.SEMIDEFINITE, ConvexSet.semidefinite(order), a, b.clone()));
  }

  /**
   * Adds {@code function(A x + b)} to the objective. The function need not be smooth, and may be a
   * set. Only {@link AugmentedLagrangian} takes it.
   */
  public ConstrainedProblem withTerm(Prox function, LinearOperator a, double... b) {
    return with(Term.affine(Kind.OTHER, requireNonNull(function, "function"), a, b.clone()));
  }

  private ConstrainedProblem with(Term term) {
    return new ConstrainedProblem(
        objective, Stream.concat(terms.stream(), Stream.of(term)).toList(), domain);
  }

  /**
   * Sets the domain, a set that the point must lie in, in place of any earlier one. It has no
   * multipliers. A barrier method takes only a {@link Box}.
   */
  public ConstrainedProblem withDomain(ConvexSet set) {
    return new ConstrainedProblem(objective, terms, requireNonNull(set, "set"));
  }

  /**
   * Returns the objective plus a multiple of each constraint's Euclidean distance from holding. It
   * has the same minima, once the factor is above the norm of each constraint's multipliers.
   *
   * @throws UnsuitableProblemException if a term is not a set
   */
  public NonsmoothProblem toExactPenalty(double factor) {
    Parameters.positive("factor", factor);
    if (!terms.stream().allMatch(term -> term.outer instanceof ConvexSet)) {
      throw new UnsuitableProblemException(
          "an exact penalty is for constraints, but a term is not a set");
    }
    NonsmoothProblem penalized =
        NonsmoothProblem.of(
            (x, slope) -> {
              double value = objective.evaluate(x, slope);
              for (Term term : terms) {
                Term.Image image = term.at(x);
                double[] nearest = image.value.clone();
                term.outer.apply(nearest, 1);
                double[] excess = Vectors.plus(image.value, -1, nearest);
                double distance = Vectors.norm(excess);
                value += factor * distance;
                Vectors.add(
                    slope, distance > 0 ? factor / distance : 0, image.transposeTimes(excess));
              }
              return value;
            });
    return domain == null ? penalized : penalized.withDomain(domain);
  }

  /** Returns multipliers of 0, once the start is known to fit. */
  List<double[]> noMultipliers(double[] start) {
    terms.stream()
        .filter(term -> term.columns >= 0)
        .forEach(term -> Vectors.requireLength("start", start, term.columns));
    return new ArrayList<>(terms.stream().map(term -> new double[term.rows]).toList());
  }
}
