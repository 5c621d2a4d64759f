package org.sluice.composite;

import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Products;
import org.sluice.composite.engine.Pursuit;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.engine.SmallResidual;
import org.sluice.internal.MeasuredMinimum;
import org.sluice.internal.Measures;
import org.sluice.kernel.Session;
import org.sluice.prox.Prox;

/**
 * A method for a smooth function plus a simple one. Methods are immutable, so threads may share
 * one.
 *
 * <p>A run is {@link org.sluice.Status#CONVERGED} once no entry of its last step, over the step's
 * size, passes the gap, or that times a millionth of the gradient's largest entry if this is more.
 * With no simple function, that is the gradient itself. The result's {@code dualInfeasibility} is
 * this residual. Limits and interrupts are statuses, and the result then holds the best point so
 * far. The default limit is 100,000 iterations. There is no lower bound.
 *
 * <p>Only Sluice extends this class, which may gain methods.
 */
public abstract class CompositeMethod {
  static {
    Scheme.OF_METHOD.lend(method -> method.scheme);
  }

  private final Scheme scheme;

  /**
   * For Sluice's own methods: the argument's type is not exported.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor.
  protected CompositeMethod(Scheme scheme) {
    this.scheme = scheme;
  }

  /**
   * Minimizes the sum of two functions, as {@link #minimize(CompositeProblem, double[],
   * SolveOptions)} does.
   */
  public final Minimum minimize(Smooth smooth, Prox simple, double[] start, SolveOptions options) {
    return minimize(CompositeProblem.of(smooth, simple), start, options);
  }

  /**
   * Solves a problem. A start outside the simple function's domain is moved into it.
   *
   * @throws IllegalArgumentException if the smooth function or its gradient is not finite there
   */
  public final Minimum minimize(CompositeProblem problem, double[] start, SolveOptions options) {
    try (var session = new Session(options, Pursuit.ITERATION_BUDGET)) {
      var landscape =
          new Landscape(
              problem.parts, Products.on(session, problem.parts.smooth), session, start.length);
      var goal = new SmallResidual(options.gap());
      var pursuit = new Pursuit(landscape, goal, start);
      Status status = pursuit.run(scheme);
      var measures =
          new Measures(
              pursuit.best().objective(),
              Double.NaN,
              0,
              pursuit.residual(),
              landscape.evaluations());
      return new MeasuredMinimum(
          status, landscape.original(pursuit.best().x), measures, session.run(scheme.name()));
    }
  }
}
