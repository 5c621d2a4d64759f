package org.sluice.nonsmooth;

import static java.util.Objects.requireNonNull;

import org.sluice.internal.Parameters;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Model;
import org.sluice.nonsmooth.engine.Terms;
import org.sluice.prox.ConvexSet;

/**
 * A function to minimize, with its constraints. Immutable: each {@code with} makes a copy. The
 * start that a method is given sets the number of variables.
 */
public final class NonsmoothProblem {
  final Model model;

  private NonsmoothProblem(Model model) {
    this.model = model;
  }

  /** Returns the problem with no constraints. */
  public static NonsmoothProblem of(Oracle objective) {
    return new NonsmoothProblem(Model.of(Terms.of(requireNonNull(objective, "objective"))));
  }

  /** Returns the problem of a sum, with no constraints. */
  public static NonsmoothProblem ofSum(Components objective) {
    return new NonsmoothProblem(Model.of(Terms.of(objective)));
  }

  /**
   * Sets the domain, in place of any earlier one. The start is projected on it, and nothing is
   * evaluated outside it. Bundle methods take only a {@link org.sluice.prox.Box}.
   */
  public NonsmoothProblem withDomain(ConvexSet domain) {
    return new NonsmoothProblem(model.withDomain(requireNonNull(domain, "domain")));
  }

  /**
   * Adds {@code coefficients . x <= limit}. Bundle methods meet it from the first evaluation on; to
   * subgradient methods it is an inequality like any other.
   */
  public NonsmoothProblem withRowAtMost(double[] coefficients, double limit) {
    Vectors.requireFinite("coefficients", coefficients, coefficients.length);
    Parameters.finite("limit", limit);
    return new NonsmoothProblem(
        model.withRowAtMost(
            new Model.Row(SparseVector.of(coefficients), coefficients.length, limit)));
  }

  /** Adds {@code function(x) <= 0}. Constraints are numbered from 0, equalities among them. */
  public NonsmoothProblem withInequality(Oracle function) {
    return new NonsmoothProblem(
        model.withConstraint(new Model.Constraint(requireNonNull(function, "function"), false)));
  }

  /** Adds {@code function(x) = 0}, for an affine function. */
  public NonsmoothProblem withEquality(Oracle function) {
    return new NonsmoothProblem(
        model.withConstraint(new Model.Constraint(requireNonNull(function, "function"), true)));
  }

  /**
   * Says that the objective's linearizations may pass above it by this much, as when an inner
   * maximum is found only roughly. A minimum may then be as much too high.
   */
  public NonsmoothProblem withInexactness(double error) {
    return new NonsmoothProblem(model.withInexactness(Parameters.atLeast("error", error, 0)));
  }
}
