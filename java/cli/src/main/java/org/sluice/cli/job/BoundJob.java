package org.sluice.cli.job;

import java.time.Duration;
import org.sluice.SolveOptions;
import org.sluice.cli.display.BoundText;
import org.sluice.io.bound.BoundAnswer;
import org.sluice.io.bound.BoundInstance;
import org.sluice.io.result.Summary;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.NonsmoothMethod;

/**
 * Finds a Lagrangian bound. The method's status is kept only if the instance's data bear it out.
 */
public final class BoundJob implements Job {
  private final BoundInstance instance;
  private final NonsmoothMethod method;
  private final double[] prices;

  public BoundJob(BoundInstance instance, NonsmoothMethod method, double[] prices) {
    this.instance = instance;
    this.method = method;
    this.prices = prices;
  }

  @Override
  public String sizes() {
    return instance.sizes();
  }

  @Override
  public Outcome solve(SolveOptions options, Duration read) {
    long start = System.nanoTime();
    LagrangianBound found = method.bound(instance.relaxation(), prices, options);
    var answer = new BoundAnswer(instance, found, options.gap());
    Duration solve = Duration.ofNanos(System.nanoTime() - start);
    var summary =
        new Summary(
            answer.status,
            answer.figures.under(answer.status),
            false,
            found,
            found.iterations(),
            read,
            solve);
    return new Outcome(summary, new BoundText(instance, answer), answer, answer.faults);
  }
}
