package org.sluice.composite;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.sluice.composite.engine.Parts;
import org.sluice.internal.Parameters;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.prox.Prox;

/**
 * A smooth function plus a simple one, to be minimized. Immutable: each {@code with} makes a copy.
 * The start that a method is given sets the number of variables.
 */
public final class CompositeProblem {
  final Parts parts;

  private CompositeProblem(Parts parts) {
    this.parts = parts;
  }

  /** Returns the problem. A {@link org.sluice.prox.ConvexSet} is a simple function too. */
  public static CompositeProblem of(Smooth smooth, Prox simple) {
    return new CompositeProblem(
        new Parts(
            requireNonNull(smooth, "smooth"),
            requireNonNull(simple, "simple"),
            0,
            ProxKernel.NO_WEIGHTS));
  }

  /**
   * Says that the smooth function less {@code mu |x|^2 / 2} is still convex, which accelerated
   * methods turn into a linear rate. Mu is at least 0, which is the default. The simple function
   * tells its own by {@link Prox#convexity}.
   */
  public CompositeProblem withConvexity(double mu) {
    return new CompositeProblem(
        new Parts(parts.smooth, parts.simple, Parameters.atLeast("mu", mu, 0), parts.scale));
  }

  /**
   * Has methods measure steps by the sum of {@code diagonal[i] x[i]^2}. Its entries must be
   * positive. The Hessian's diagonal is a good choice, and can save most iterations. The simple
   * function must be a sum over the entries. Lipschitz constants and the residual are then in that
   * norm.
   */
  public CompositeProblem withMetric(double[] diagonal) {
    double[] scale = new double[diagonal.length];
    Arrays.setAll(
        scale, i -> 1 / Math.sqrt(Parameters.positive("an entry of the metric", diagonal[i])));
    return new CompositeProblem(new Parts(parts.smooth, parts.simple, parts.convexity, scale));
  }
}
