package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.Progress;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.solving.RandomFlows.Family;

/** Limits, listeners, interrupts and threads. */
@ParameterizedClass
@EnumSource(names = {"OPENBLAS", "JAVA"})
class StoppingTest {
  private static final FlowProblem PROBLEM = largest(Family.PLAIN);
  private static final Map<Backend, FlowSolution> OPTIMA = new EnumMap<>(Backend.class);

  private final SolveOptions options;

  StoppingTest(Backend backend) {
    options = SolveOptions.defaults().withBackend(backend).withThreads(2);
  }

  /** Large enough that its loops are shared among threads. */
  private static FlowProblem largest(Family family) {
    return IntStream.range(0, 200)
        .mapToObj(seed -> RandomFlows.of(family, seed, 300))
        .filter(problem -> problem.variables() > 10_000)
        .findFirst()
        .orElseThrow();
  }

  private static FlowSolution solve(SolveOptions options) {
    return FlowSolver.auto().solve(PROBLEM, options);
  }

  private FlowSolution optimum() {
    return OPTIMA.computeIfAbsent(options.backend(), backend -> solve(options));
  }

  @Test
  void anIterationLimitReturnsTheBestPointWithItsCheckedBound() {
    FlowSolution optimum = optimum();
    FlowSolution early = solve(options.withMaxIterations(3));
    FlowSolution late = solve(options.withMaxIterations(optimum.iterations() - 2));

    assertThat(late.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(late.iterations()).isEqualTo(optimum.iterations() - 2);
    assertThat(Math.abs(late.gap())).isLessThan(1e-2).isLessThan(Math.abs(early.gap()));
    FlowCheck check = FlowCheck.of(PROBLEM, late.flows(), late.prices(), late.potentials());
    assertThat(late.lowerBound()).isEqualTo(check.lowerBound()).isLessThan(optimum.objective());
    assertThat(late.infeasibility()).isEqualTo(check.infeasibility());
  }

  @Test
  void aLimitThatIsJustEnoughStillEndsOptimal() {
    assertThat(solve(options.withMaxIterations(optimum().iterations())).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void noTimeAtAllStillGivesACheckedPoint() {
    FlowSolution stopped = solve(options.withTimeLimit(Duration.ZERO));

    assertThat(stopped.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(stopped.iterations()).isZero();
    assertThat(stopped.infeasibility()).isPositive();
  }

  @Test
  void theListenerHearsOfEveryIterateAndCanCancel() {
    List<Progress> heard = new ArrayList<>();
    FlowSolution stopped =
        solve(options.withListener(now -> heard.add(now) && now.iterations() < 4));

    assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
    assertThat(heard).extracting(Progress::iterations).containsExactly(0, 1, 2, 3, 4);
    assertThat(heard.get(4).infeasibility()).isLessThan(heard.get(0).infeasibility());
  }

  @Test
  void aListenersExceptionReachesTheCaller() {
    Progress.Listener failing =
        now -> {
          throw new IllegalStateException("from the listener");
        };
    assertThatThrownBy(() -> solve(options.withListener(failing))).hasMessage("from the listener");
  }

  @Test
  void anInterruptEndsTheSolveAndStaysSet() {
    FlowSolution stopped =
        solve(
            options.withListener(
                now -> {
                  if (now.iterations() == 2) {
                    Thread.currentThread().interrupt();
                  }
                  return true;
                }));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(stopped.iterations()).isEqualTo(2);
  }

  @Test
  void solvesAtTheSameTimeGiveTheSameBitsAsOneAlone() {
    FlowSolution alone = optimum();

    List<FlowSolution> together =
        IntStream.range(0, 3).parallel().mapToObj(i -> solve(options)).toList();

    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(together)
        .allSatisfy(
            solution -> {
              assertThat(solution.flows()).isEqualTo(alone.flows());
              assertThat(solution.prices()).isEqualTo(alone.prices());
            });
  }
}
