package org.sluice.nonsmooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.Status;
import org.sluice.nonsmooth.bundle.DescentBundle;
import org.sluice.nonsmooth.bundle.Preset;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.nonsmooth.subgradient.SubgradientMethod;
import org.sluice.prox.Box;

/** What all methods do with faulty functions, limits and interrupts. */
@org.junit.jupiter.params.ParameterizedClass
@MethodSource("methods")
class NonsmoothMethodTest {
  private static final TestFunction SHOR = BookProblems.shor();

  private final NonsmoothMethod method;

  NonsmoothMethodTest(NonsmoothMethod method) {
    this.method = method;
  }

  static Stream<NonsmoothMethod> methods() {
    return Stream.of(
        ProximalBundle.create(),
        DescentBundle.of(Preset.CONVEX_SELECTION),
        DescentBundle.of(Preset.CONVEX_EPSILON_AGGREGATION),
        SubgradientMethod.create());
  }

  private OracleException faultOf(Oracle fromTheFifthOn) {
    var calls = new AtomicInteger();
    Oracle f =
        (x, g) -> (calls.incrementAndGet() < 5 ? SHOR.oracle() : fromTheFifthOn).evaluate(x, g);
    OracleException fault =
        catchThrowableOfType(
            OracleException.class, () -> method.minimize(f, SHOR.start(), OPTIONS));
    assertThat(fault.evaluation()).isEqualTo(5);
    assertThat(fault).hasMessageStartingWith("at evaluation 5, at [");
    assertThat(SHOR.valueAt(fault.bestPoint())).isLessThanOrEqualTo(80);
    return fault;
  }

  @Test
  void whatIsNotFiniteIsNamed() {
    assertThat(faultOf((x, g) -> Double.NaN))
        .hasMessageEndingWith("the objective gave the value NaN");
    assertThat(faultOf(TestFunction.linear(0, 0, Double.POSITIVE_INFINITY)))
        .hasMessageContaining("Infinity as the subgradient's entry 1");
  }

  @Test
  void anExceptionIsTheCause() {
    assertThat(faultOf((x, g) -> List.<Double>of().get(0)))
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aWrongSubgradientContradictsConvexity() {
    Oracle backwards =
        (x, g) -> {
          double value = SHOR.oracle().evaluate(x, g);
          Arrays.setAll(g, i -> -g[i]);
          return value;
        };
    assertThatExceptionOfType(OracleException.class)
        .isThrownBy(() -> method.minimize(backwards, SHOR.start(), OPTIONS))
        .withMessageContaining(
            "is not convex, or a subgradient is wrong: the linearization from evaluation");
  }

  @Test
  void aFunctionWithNoMinimumNeverConverges() {
    Minimum end =
        method.minimize(
            TestFunction.linear(0, 1, -2), new double[2], OPTIONS.withMaxIterations(3000));

    assertThat(end.status()).isIn(Status.STALLED, Status.ITERATION_LIMIT);
    assertThat(end.objective()).isLessThan(-1000);
  }

  @Test
  void aStartAtAFlatMinimumConvergesAtOnce() {
    Minimum end = method.minimize((x, g) -> 7, new double[3], OPTIONS);

    assertThat(end.status()).isEqualTo(Status.CONVERGED);
    assertThat(end.evaluations()).isOne();
  }

  @Test
  void aStoppedRunHasItsBestPoint() {
    double[] start = SHOR.start();
    Minimum limited = method.minimize(SHOR.oracle(), start, OPTIONS.withMaxIterations(12));
    Minimum cancelled =
        method.minimize(SHOR.oracle(), start, OPTIONS.withListener(now -> now.iterations() < 12));
    Minimum timedOut = method.minimize(SHOR.oracle(), start, OPTIONS.withTimeLimit(Duration.ZERO));

    assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(limited.objective()).isEqualTo(SHOR.valueAt(limited.point())).isLessThan(80);
    assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
    assertThat(cancelled.point()).isEqualTo(limited.point());
    assertThat(timedOut.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(timedOut.objective()).isEqualTo(80);
    assertThat(start).isEqualTo(SHOR.start());
  }

  @Test
  void anInterruptEndsTheRunAndStaysSet() {
    Thread.currentThread().interrupt();
    Minimum end = method.minimize(SHOR.oracle(), SHOR.start(), OPTIONS);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(end.status()).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void refusesAStartThatDoesNotFit() {
    NonsmoothProblem problem = NonsmoothProblem.of(SHOR.oracle());
    assertRefused(
        "start[1]", () -> method.minimize(problem, new double[] {0, Double.NaN}, OPTIONS));
    assertRefused(
        "start", () -> method.minimize(problem.withDomain(Box.orthant(4)), SHOR.start(), OPTIONS));
    assertRefused(
        "the length of a row",
        () -> method.minimize(problem.withRowAtMost(new double[2], 0), SHOR.start(), OPTIONS));
  }
}
