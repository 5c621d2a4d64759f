package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathShifts;

/** What every {@link PathShifts} does. */
public abstract class PathShiftsContract {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** One block of three columns, each on a link of its own. */
  private static final PathColumns PARALLEL =
      new PathColumns(
          new int[] {0, 3}, new int[] {0, 1, 2, 3}, new int[] {0, 1, 2}, new double[] {1, 1, 1}, 3);

  private final Kernels kernels;

  protected PathShiftsContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  private double[] sweep(double[] cost, double highestPrice, double[] flow, double... pressure) {
    try (PathShifts shifts = kernels.pathShifts(PARALLEL)) {
      shifts.sweep(cost, new double[] {1, 2, 4}, highestPrice, flow, pressure);
    }
    return flow;
  }

  @Test
  void aNewtonStepMakesTheLongestAndTheShortestEqual() {
    double[] pressure = {3, 4, 8};
    assertThat(sweep(new double[3], UNLIMITED, new double[] {3, 2, 4}, pressure))
        .containsExactly(4, 2, 3);
    assertThat(pressure).containsExactly(4, 4, 4);
  }

  @Test
  void aStepOfAtLeastHalfTakesAllTheFlow() {
    assertThat(sweep(new double[3], UNLIMITED, new double[] {3, 2, 2}, 3, 4, 8))
        .containsExactly(5, 2, 0);
  }

  @Test
  void aLinkThatStaysWithoutAPriceGivesNoCurvature() {
    double[] cost = {0, 1, 0};
    assertThat(sweep(cost, UNLIMITED, new double[] {0, 0, 10}, -11, -1, 8))
        .containsExactly(2, 0, 8);
    assertThat(sweep(cost, UNLIMITED, new double[] {0, 0, 10}, -9, -1, 10))
        .containsExactly(2, 0, 8);
  }

  @Test
  void pricesEndAtTheHighest() {
    assertThat(sweep(new double[3], 3, new double[] {3, 2, 4}, 3, 4, 8)).containsExactly(3, 2, 4);
  }

  /** That is the condition for the least of the convex function whose slopes the prices are. */
  @Test
  void manySweepsLeaveFlowOnShortestColumnsAlone() {
    var random = new Random(1);
    PathColumns matrix = TestColumns.random(random, 40, 12, 12);
    int paths = matrix.blockStart[matrix.blocks()];
    double[] cost = random.doubles(paths).toArray();
    double[] stiffness = random.doubles(matrix.links, 0.5, 2).toArray();
    double[] before = Arrays.copyOf(random.doubles(paths).toArray(), matrix.columns());
    double[] flow = Arrays.copyOf(before, paths);
    double[] pressure = new double[matrix.links];
    try (PathShifts shifts = kernels.pathShifts(matrix)) {
      for (int sweep = 0; sweep < 3000; sweep++) {
        shifts.sweep(cost, stiffness, UNLIMITED, flow, pressure);
      }
    }

    Arrays.setAll(before, j -> j < paths ? flow[j] - before[j] : 0);
    double[] moved = TestColumns.multiply(matrix, before);
    double[] prices = new double[matrix.rows()];
    for (int link = 0; link < matrix.links; link++) {
      assertThat(pressure[link])
          .isCloseTo(stiffness[link] * moved[matrix.blocks() + link], within(1e-9));
      prices[matrix.blocks() + link] = Math.max(0, pressure[link]);
    }
    double[] length = TestColumns.multiplyTransposed(matrix, prices);
    Arrays.setAll(length, j -> j < paths ? length[j] + cost[j] : 0);
    for (int block = 0; block < matrix.blocks(); block++) {
      assertThat(moved[block]).isCloseTo(0, within(1e-11));
      int end = matrix.blockStart[block + 1];
      double least = Arrays.stream(length, matrix.blockStart[block], end).min().orElseThrow();
      for (int j = matrix.blockStart[block]; j < end; j++) {
        assertThat(flow[j] * (length[j] - least)).isBetween(0.0, 1e-7);
      }
    }
  }

  @Test
  void refusesWrongLengthsAndStopsWhenCancelled() {
    double[] three = new double[3];
    assertRefused("pressure has", () -> sweep(three, 1, three, 0));
    assertRefused("flow has", () -> sweep(three, 1, new double[2], three));
    kernels.cancel();
    assertThatThrownBy(() -> sweep(three, 1, three, 0, 0, 0))
        .isInstanceOf(CancellationException.class);
  }
}
