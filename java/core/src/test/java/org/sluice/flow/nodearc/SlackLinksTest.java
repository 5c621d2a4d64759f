package org.sluice.flow.nodearc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;
import org.sluice.flow.FlowBuilder;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.Presolve;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Backends;

class SlackLinksTest {
  private static final int BINDING = 0;
  private static final int ROOMY = 1;

  /** Runs to a small gap, and returns the duals of the two links at each iterate. */
  private static List<double[]> dualsOnTheWay(double cheapCost) {
    FlowBuilder network = FlowProblem.builder();
    network.arc("a", "b").cost(cheapCost).capacity(9);
    network.arc("a", "b").cost(1).capacity(100);
    network.arc("a", "b").cost(50);
    FlowProblem problem = network.demand("x", "a", "b", 5).demand("y", "a", "b", 5).build();
    List<double[]> duals = new ArrayList<>();
    try (var kernels = Backends.open(Backend.JAVA, 1);
        var workers = new Workers(1);
        var driver = new Driver(SolveOptions.defaults(), 100);
        var phase =
            new Phase(
                problem,
                new Presolve(problem, Presolve.Goal.LEAST_COST, workers, driver),
                new Resources(kernels, workers, driver, true, 0))) {
      var slackLinks = new SlackLinks(phase.program);
      Descent.End end =
          phase.run(
              new Descent.Supervisor() {
                @Override
                public boolean accepts(Iterate iterate) {
                  double[] y = iterate.y();
                  duals.add(
                      new double[] {
                        y[phase.program.linkRow(BINDING)], y[phase.program.linkRow(ROOMY)]
                      });
                  return iterate.gap() < 1e-10 && iterate.infeasibility() < 1e-10;
                }

                @Override
                public void amend(Iterate iterate) {
                  slackLinks.review(iterate);
                }
              });
      assertThat(end).isEqualTo(Descent.End.ACCEPTED);
      assertThat(phase.best().orElseThrow().check(problem).objective())
          .isCloseTo(9 * cheapCost + 1, within(1e-8));
    }
    return duals;
  }

  @Test
  void aRoomyLinkLosesItsPriceOutrightAndABindingOneNever() {
    List<double[]> duals = dualsOnTheWay(0);

    assertThat(duals.get(duals.size() - 2)[ROOMY]).isZero();
    assertThat(duals).noneMatch(dual -> dual[BINDING] == 0);
  }

  @Test
  void aLinkThatLooksIdleUntilLateIsTakenBack() {
    List<double[]> duals = dualsOnTheWay(1 - 1e-7);

    assertThat(duals).anyMatch(dual -> dual[BINDING] == 0);
    assertThat(duals.get(duals.size() - 1)[BINDING]).isNegative();
  }
}
