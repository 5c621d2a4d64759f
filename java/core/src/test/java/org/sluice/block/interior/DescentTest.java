package org.sluice.block.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Backends;

/** The loop on a program that is no flow, to show that it knows only its two roles. */
class DescentTest {
  /** Minimize {@code cost'x + curvature |x|^2 / 2}, where x sums to a total and lies in [0, 1]. */
  private static final class Knapsack implements Program, NewtonSystem {
    private final double[] cost = {3, -1, 0.5, 0, 2};
    private final double curvature;
    private final double total;
    private final double[] scaling = new double[cost.length];

    Knapsack(double curvature, double total) {
      this.curvature = curvature;
      this.total = total;
    }

    @Override
    public int variables() {
      return cost.length;
    }

    @Override
    public int rows() {
      return 1;
    }

    @Override
    public double lower(int variable) {
      return 0;
    }

    @Override
    public double upper(int variable) {
      return 1;
    }

    @Override
    public boolean isLinear() {
      return curvature == 0;
    }

    @Override
    public double objectiveUnit() {
      return 1;
    }

    @Override
    public double rowUnit(int row) {
      return 1;
    }

    @Override
    public double evaluate(double[] x, double[] y, double[] rowResidual, double[] reducedCost) {
      rowResidual[0] = total - Arrays.stream(x).sum();
      Arrays.setAll(reducedCost, j -> cost[j] + curvature * x[j] - y[0]);
      return IntStream.range(0, x.length)
          .mapToDouble(j -> x[j] * (cost[j] + curvature * x[j] / 2))
          .sum();
    }

    @Override
    public void factorize(double[] x, double[] barrier) {
      Arrays.setAll(scaling, j -> 1 / (curvature + barrier[j]));
    }

    @Override
    public void solve(
        double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
      double pushed = IntStream.range(0, dx.length).mapToDouble(j -> scaling[j] * force[j]).sum();
      dy[0] = (rowResidual[0] - pushed) / Arrays.stream(scaling).sum();
      Arrays.setAll(dx, j -> scaling[j] * (force[j] + dy[0]));
    }
  }

  private static double[] run(Knapsack program, Descent.End expected) {
    try (var workers = new Workers(1);
        var kernels = Backends.open(Backend.JAVA, 1);
        var driver = new Driver(SolveOptions.defaults(), 30);
        var descent = new Descent(program, program, kernels, workers, driver)) {
      assertThat(descent.run(at -> Math.max(at.gap(), at.infeasibility()) < 1e-9))
          .isEqualTo(expected);
      return descent.bestX();
    }
  }

  @Test
  void aLinearProgramFillsTheCheapestFirst() {
    assertThat(run(new Knapsack(0, 2.5), Descent.End.ACCEPTED))
        .containsExactly(new double[] {0, 1, 0.5, 1, 0}, within(1e-7));
  }

  @Test
  void aQuadraticProgramEqualizesMarginalCosts() {
    assertThat(run(new Knapsack(1, 2), Descent.End.ACCEPTED))
        .containsExactly(new double[] {0, 1, 0.25, 0.75, 0}, within(1e-4));
  }

  @Test
  void rowsThatCantHoldRaiseSuspicionWithinTheBounds() {
    assertThat(Arrays.stream(run(new Knapsack(0, 6), Descent.End.SUSPECT)))
        .allMatch(x -> x >= 0 && x <= 1);
  }
}
