package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sluice.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;

/** What every {@link DirectionQp} does. Optimality is judged by duality, on copies of the data. */
public abstract class DirectionQpContract {
  private static final int SEEDS = Integer.getInteger("sluice.seeds", 40);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** How slopes are drawn. */
  public enum Family {
    DENSE,
    SPARSE,
    /** Entries and offsets are small whole numbers, so ties abound. */
    WHOLE,
    REPEATED,
    /** Each is a mix of two earlier ones. */
    DEPENDENT,
    NEARLY_EQUAL,
    /** Their norms span six decades. */
    WIDE
  }

  private final Kernels kernels;

  protected DirectionQpContract(Backend backend) {
    kernels = Backends.open(backend, 1);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  private record Cut(int simplex, SparseVector slope, double offset) {}

  /** A program, and a copy of its data. */
  private final class Twin implements AutoCloseable {
    final List<Cut> cuts = new ArrayList<>();
    final DirectionQp program;
    final double[] total;
    final double[] lower;
    final double[] upper;
    final double[] direction;
    double[] multiplier = {};
    double weight = 1;

    Twin(int dimension, int simplices) {
      program = kernels.directionQp(dimension, simplices);
      total = DoubleList.filled(simplices, 1);
      lower = DoubleList.filled(dimension, -INFINITY);
      upper = DoubleList.filled(dimension, INFINITY);
      direction = new double[dimension];
    }

    void add(int simplex, double offset, double... slope) {
      cuts.add(new Cut(simplex, SparseVector.of(slope), offset));
      program.add(new Cuts(new int[] {simplex}, List.of(SparseVector.of(slope))));
    }

    void keep(IntPredicate stays) {
      boolean[] kept = new boolean[cuts.size()];
      for (int j = kept.length - 1; j >= 0; j--) {
        kept[j] = stays.test(j);
        if (!kept[j]) {
          cuts.remove(j);
        }
      }
      program.retain(kept);
    }

    int solve() {
      multiplier = new double[cuts.size()];
      double[] offset = cuts.stream().mapToDouble(Cut::offset).toArray();
      return program.solve(
          new DirectionTerms(offset, total, weight, lower, upper), multiplier, direction);
    }

    void assertOptimal(String name) {
      double[] top = DoubleList.filled(total.length, -INFINITY);
      double[] sum = new double[total.length];
      double[] slope = new double[direction.length];
      double dual = 0;
      double force = 0;
      double steepest = 0;
      for (int j = 0; j < cuts.size(); j++) {
        cuts.get(j).slope.addTo(slope, multiplier[j]);
        dual -= multiplier[j] * cuts.get(j).offset;
        force += multiplier[j] * cuts.get(j).slope.norm();
        steepest = Math.max(steepest, cuts.get(j).slope.norm());
      }
      double noise =
          1e-9 * steepest * Vectors.norm(direction) + 1e-13 * (1 + steepest * force / weight);
      for (int j = 0; j < cuts.size(); j++) {
        Cut cut = cuts.get(j);
        double height = cut.slope.dot(direction) - cut.offset;
        assertThat(multiplier[j]).as(name).isNotNegative();
        if (cut.simplex == DirectionQp.ROW) {
          assertThat(height).as(name + ": a row").isLessThanOrEqualTo(noise);
        } else {
          top[cut.simplex] = Math.max(top[cut.simplex], height);
          sum[cut.simplex] += multiplier[j];
        }
      }
      double primal = weight * Vectors.dot(direction, direction) / 2;
      int simplices = 0;
      for (int simplex = 0; simplex < total.length; simplex++) {
        if (top[simplex] > -INFINITY) {
          assertThat(sum[simplex]).as(name).isCloseTo(total[simplex], withinPercentage(1e-9));
          primal += total[simplex] * top[simplex];
          simplices++;
        }
      }
      for (int i = 0; i < slope.length; i++) {
        assertThat(direction[i]).as(name).isBetween(lower[i], upper[i]);
        double least = Math.max(lower[i], Math.min(upper[i], -slope[i] / weight));
        dual += slope[i] * least + weight * least * least / 2;
      }
      assertThat(primal)
          .as(name)
          .isCloseTo(dual, within(noise * (1 + Arrays.stream(multiplier).sum())));
      assertThat(Arrays.stream(multiplier).filter(each -> each > 0).count())
          .as(name + ": basic")
          .isLessThanOrEqualTo(simplices + direction.length);
    }

    @Override
    public void close() {
      program.close();
    }
  }

  private static double[] slope(Family family, Twin twin, Random random) {
    int size = twin.cuts.size();
    double[] fresh = random.doubles(twin.direction.length, -1, 1).toArray();
    double[] first =
        size < 3 ? fresh : twin.cuts.get(random.nextInt(size)).slope.toDense(fresh.length);
    double[] second =
        size < 3 ? fresh : twin.cuts.get(random.nextInt(size)).slope.toDense(fresh.length);
    return switch (family) {
      case DENSE -> fresh;
      case SPARSE ->
          Arrays.stream(fresh).map(entry -> random.nextInt(6) == 0 ? entry : 0).toArray();
      case WHOLE -> Arrays.stream(fresh).map(Math::rint).toArray();
      case REPEATED -> random.nextBoolean() ? first : fresh;
      case DEPENDENT ->
          Vectors.plus(first, random.nextDouble(-0.5, 1.5), Vectors.plus(second, -1, first));
      case NEARLY_EQUAL -> Vectors.plus(first, Math.pow(10, -random.nextInt(12)), fresh);
      case WIDE -> Vectors.times(Math.pow(10, random.nextDouble(-3, 3)), fresh);
    };
  }

  @ParameterizedTest
  @EnumSource
  void staysOptimalAndBasicAsCutsRowsAndTermsChange(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(31L * seed + 7);
      try (var twin =
          new Twin(1 + random.nextInt(25), seed % 2 == 0 ? 1 : 1 + random.nextInt(12))) {
        for (int round = 0; round < 8; round++) {
          for (int added = random.nextInt(20); added >= 0; added--) {
            boolean isRow = seed % 5 < 2 && random.nextInt(5) == 0;
            double offset =
                family == Family.WHOLE
                    ? random.nextInt(2)
                    : random.nextInt(3) * random.nextDouble(0.1);
            twin.add(
                isRow ? DirectionQp.ROW : random.nextInt(twin.total.length),
                offset,
                slope(family, twin, random));
          }
          twin.weight = Math.pow(10, random.nextInt(-2, 2));
          twin.total[0] = random.nextDouble(0.5, 5);
          for (int i = 0; seed % 3 == 0 && i < twin.lower.length; i++) {
            twin.lower[i] = -new double[] {0, 0.1, INFINITY}[random.nextInt(3)];
            twin.upper[i] = new double[] {0, 0.1, INFINITY}[random.nextInt(3)];
          }
          twin.solve();
          twin.assertOptimal(family + " " + seed + ", round " + round);
          twin.keep(j -> random.nextInt(5) > 0);
        }
      }
    }
  }

  @Test
  void findsTheCornerOfTwoCutsARowAndASide() {
    try (var twin = new Twin(3, 1)) {
      twin.add(0, 0, 1, 2, 1);
      twin.add(0, 0, -1, 2, 1);
      twin.add(DirectionQp.ROW, 0.5, 0, -1, 0);
      twin.lower[2] = -0.25;
      twin.solve();

      assertThat(twin.direction).containsExactly(new double[] {0, -0.5, -0.25}, within(1e-12));
      assertThat(twin.multiplier).containsExactly(new double[] {0.5, 0.5, 1.5}, within(1e-12));
    }
  }

  @Test
  void oneMoreCutTakesFarFewerStepsThanAllDid() {
    var random = new Random(1);
    try (var twin = new Twin(60, 1)) {
      for (int j = 0; j < 50; j++) {
        twin.add(0, 0, slope(Family.DENSE, twin, random));
      }
      int cold = twin.solve();
      twin.add(0, 0, slope(Family.DENSE, twin, random));

      assertThat(twin.solve()).isLessThan(cold / 5);
    }
  }

  @Test
  void rowsThatContradictEachOtherLeaveAFiniteDirection() {
    try (var twin = new Twin(2, 1)) {
      twin.add(0, 0, 0, 1);
      twin.add(DirectionQp.ROW, -1, 1, 0);
      twin.add(DirectionQp.ROW, -1, -1, 0);
      twin.solve();

      assertThat(Math.abs(twin.direction[0])).isLessThanOrEqualTo(1.001);
      assertThat(twin.direction[1]).isCloseTo(-1, within(1e-9));
    }
  }

  @Test
  void takesNoVariablesAndNoCuts() {
    try (var twin = new Twin(0, 2)) {
      assertThat(twin.solve()).isZero();
      twin.add(1, 3);
      twin.add(1, 2);
      twin.solve();

      assertThat(twin.multiplier).containsExactly(0, 1);
    }
  }

  @Test
  void refusesArgumentsThatDoNotFit() {
    try (var twin = new Twin(2, 1)) {
      DirectionQp program = twin.program;
      assertRefused(
          "a simplex", () -> program.add(new Cuts(new int[] {1}, List.of(SparseVector.ZERO))));
      assertRefused(
          "an index",
          () ->
              program.add(new Cuts(new int[1], List.of(SparseVector.of(new double[] {0, 0, 1})))));
      assertRefused("the length of kept", () -> program.retain(new boolean[1]));
      twin.add(0, Double.NaN, 1, 1);
      assertRefused("offset[0]", twin::solve);
      twin.keep(j -> false);
      twin.weight = 0;
      assertRefused("weight", twin::solve);
    }
  }

  @Test
  void stopsWhenCancelledAndRefusesWhenClosed() {
    var twin = new Twin(2, 1);
    twin.add(0, 0, 1, 1);
    kernels.cancel();
    assertThatThrownBy(twin::solve).isInstanceOf(CancellationException.class);
    twin.close();
    assertThatIllegalStateException().isThrownBy(twin::solve);
  }
}
