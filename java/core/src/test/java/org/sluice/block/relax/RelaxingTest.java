package org.sluice.block.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.DualRelaxation;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Transports;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.StoredMatrix;

class RelaxingTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA);

  /** Appendix D of Tseng and Bertsekas, with M = 8 and delta = 1/4. */
  @Test
  void theWorkedExampleIsReproducedStepByStep() {
    ProgramBuilder builder = QuadraticProgram.builder();
    builder.column("1").between(-8, 8);
    builder.column("2").between(-8, 8).cost(-1);
    builder.column("3").between(0, 8);
    builder.row("E").add(0, -1).add(1, -2).equalTo(0);
    builder.row("D").add(0, 1).add(1, 1).add(2, 1).equalTo(4);
    try (var session = new Session(OPTIONS, 100)) {
      var run =
          new Relaxing(
              Statement.of(builder.build()).model(),
              BitSet.valueOf(new long[] {2}),
              row -> true,
              new double[] {-0.25, 0},
              new Rules(false, 0.5, 0, false),
              session);
      assertThat(run.ascent.refuteKeptRows()).isEmpty();
      run.beginScale(0.5);
      Pair pair = run.pair;
      int lever = run.search.largestDeficit();

      assertThat(Arrays.copyOf(pair.x, 3)).containsExactly(new double[] {-4, 8, 0}, within(0.0));
      assertThat(Arrays.copyOf(pair.reduced, 3))
          .containsExactly(new double[] {0, -1.25, 0.25}, within(0.0));
      assertThat(
              IntStream.range(0, 3)
                  .mapToObj(j -> (pair.room(j, 1) > 0) + " " + (pair.room(j, -1) > 0)))
          .containsExactly("true true", "false false", "true false");
      assertThat(pair.bound()).isEqualTo(-(8 + 1.5 * 0.25 * 8));

      // The row E is scaled by a half, so its price is twice the paper's.
      SparseSum row = run.search.rowOf(lever);
      assertThat(pair.shortfall(lever)).isEqualTo(12.0 / 2);
      assertThat(pair.leastSlope(row, 2)).isEqualTo(8);
      run.ascent.begin(row, 2);
      assertThat(run.ascent.slope).isEqualTo(12);
      run.ascent.next();
      assertThat(List.of(run.ascent.step, run.ascent.slope)).containsExactly(0.25, 8.0);
      run.ascent.next();
      assertThat(List.of(run.ascent.step, run.ascent.slope)).containsExactly(0.75, 0.0);
      run.ascent.end();

      assertThat(Arrays.copyOf(pair.x, 3)).containsExactly(new double[] {-8, 4, 8}, within(0.0));
      assertThat(Arrays.copyOf(pair.reduced, 3))
          .containsExactly(new double[] {0.5, 0, 0}, within(0.0));
      assertThat(pair.form.toModel(pair.asDuals(pair.reduced)))
          .containsExactly(new double[] {0.5, 0}, within(0.0));
      assertThat(List.of(pair.bound(), pair.cost())).containsOnly(-4.0);
      assertThat(run.hasDeficit()).isFalse();
    }
  }

  static Stream<Rules> variants() {
    return Stream.of(
        new Rules(false, 1e-9, 0, false),
        new Rules(false, 1e-9, 0, true),
        new Rules(false, 0.5, 0, false),
        new Rules(true, 0.5, 0.5, false));
  }

  /**
   * Slackness and the kept rows hold throughout. The gap is bounded, and each iteration raises the
   * dual function or lets no deficit grow.
   */
  @ParameterizedTest
  @MethodSource("variants")
  void thePapersPropositionsHoldAlongARun(Rules rules) {
    for (int seed = 0; seed < 5; seed++) {
      QuadraticProgram program = Transports.linear(seed);
      Model model = Statement.of(program).model();
      IntPredicate isLinking = row -> program.blockOf(row) == QuadraticProgram.LINKING;
      BitSet kept = KeptRows.choose(model, isLinking, true);
      double optimum = ProgramSolver.auto().solve(program, OPTIONS.withGap(1e-9)).objective();
      assertThat(kept.cardinality()).isEqualTo(30);
      try (var session = new Session(OPTIONS, 0)) {
        var run = new Relaxing(model, kept, isLinking, new double[program.rows()], rules, session);
        assertThat(run.ascent.refuteKeptRows()).isEmpty();
        run.beginScale(rules.epsilon());
        Pair pair = run.pair;
        for (int iteration = 0; run.hasDeficit(); iteration++) {
          double[] before = pair.x.clone();
          double dual = dualFunction(program, kept, pair);
          double deficits = deficits(pair);
          double[] prices = pair.reduced.clone();

          assertThat(run.iterate() && iteration < 5000).isTrue();

          requireSlackness(pair, kept);
          assertThat(pair.bound()).isLessThan(optimum + 1e-6);
          if (Arrays.equals(prices, pair.reduced)) {
            assertThat(deficits(pair)).isLessThan(deficits + 1e-9);
          } else {
            assertThat(dualFunction(program, kept, pair)).isGreaterThan(dual - 1e-5);
            assertThat(!rules.isOutOfKilter() || Arrays.equals(before, pair.x)).isTrue();
          }
        }
        double ranges = IntStream.range(0, program.columns()).mapToDouble(program::upper).sum();
        assertThat(pair.cost() - optimum).isBetween(-1e-6, 1e-6 + 2 * rules.epsilon() * ranges);
      }
    }
  }

  private static void requireSlackness(Pair pair, BitSet kept) {
    NetworkForm form = pair.form;
    for (int j = 0; j < form.columns; j++) {
      double wanted = (pair.reduced[j] > 0 ? form.bounds.lower : form.bounds.upper)[j];
      assertThat(
              form.bounds.violation(j, pair.x[j]) < 1e-9
                  && (Math.abs(pair.reduced[j]) <= pair.epsilon + 1e-12
                      || Math.abs(pair.x[j] - wanted) < 1e-9))
          .isTrue();
    }
    assertThat(
            IntStream.range(form.columns, form.variables)
                .filter(logical -> kept.get(form.rowOf(logical)))
                .mapToDouble(pair::shortfall))
        .allMatch(left -> Math.abs(left) < 1e-9);
  }

  private static double deficits(Pair pair) {
    return IntStream.range(pair.form.columns, pair.x.length)
        .mapToDouble(logical -> Math.abs(pair.shortfall(logical)))
        .sum();
  }

  /**
   * The papers' q, by filling each knapsack greedily. The priced ranges count by the limit that
   * their price points to.
   */
  private static double dualFunction(QuadraticProgram program, BitSet kept, Pair pair) {
    double[] y = pair.form.toModel(pair.asDuals(pair.reduced));
    kept.stream().forEach(row -> y[row] = 0);
    Model model = Statement.of(program).model();
    double value =
        IntStream.range(0, y.length)
            .filter(row -> y[row] != 0)
            .mapToDouble(
                row -> y[row] * (y[row] > 0 ? program.rowLower(row) : program.rowUpper(row)))
            .sum();
    StoredMatrix byRow = Matrices.transposed(model.matrix());
    double[] reduced =
        Vectors.plus(model.costs().linear, -1, Matrices.transposeTimes(model.matrix(), y));
    for (int row : kept.stream().toArray()) {
      double room = program.rowUpper(row);
      for (int j :
          Arrays.stream(byRow.index, byRow.start[row], byRow.start[row + 1])
              .boxed()
              .sorted(Comparator.comparingDouble(j -> reduced[j]))
              .toList()) {
        double taken = reduced[j] < 0 ? Math.min(room, program.upper(j)) : 0;
        value += taken * reduced[j];
        room -= taken;
      }
    }
    return value;
  }

  @Test
  void anyRowsMayBeKept() {
    QuadraticProgram program = Transports.linear(7);
    double optimum = ProgramSolver.auto().solve(program, OPTIONS.withGap(1e-9)).objective();

    for (int[] rows :
        List.of(
            new int[0],
            new int[] {54, 55},
            IntStream.range(24, 56).toArray(),
            IntStream.range(0, 8).toArray())) {
      assertThat(DualRelaxation.create().withKeptRows(rows).solve(program, OPTIONS).objective())
          .isCloseTo(optimum, within(1e-6));
    }
  }

  @Test
  void aFixedEpsilonEndsFeasibleAndSaysNoMore() {
    ProgramSolution rough =
        DualRelaxation.create().withEpsilon(3).solve(Transports.linear(1), OPTIONS);

    assertThat(rough.status()).isEqualTo(Status.CONVERGED);
    assertThat(rough.infeasibility()).isLessThan(1e-9);
    assertThat(rough.gap()).isGreaterThan(1e-6);
  }

  @Test
  void optimalPricesSaveMostOfTheWork() {
    QuadraticProgram program = Transports.linear(2);
    ProgramSolution cold = DualRelaxation.create().solve(program, OPTIONS);

    ProgramSolution warm = DualRelaxation.create().withStart(cold.duals()).solve(program, OPTIONS);

    assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-7));
    assertThat(warm.iterations()).isLessThan(cold.iterations() / 2);
  }

  @Test
  void quadraticCostsAreRefused() {
    assertThatThrownBy(
            () -> DualRelaxation.decomposed().solve(Transports.quadratic(2, 5, false, 1), OPTIONS))
        .isInstanceOf(UnsuitableProblemException.class)
        .hasMessageContaining("linear costs");
  }
}
