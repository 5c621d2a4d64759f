package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.BlockProblem;
import org.sluice.block.BlockRunner;
import org.sluice.block.BlockSolution;
import org.sluice.block.CoordinateAscent;
import org.sluice.block.PrimalPartitioning;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Splitting;
import org.sluice.composite.Smooth;
import org.sluice.composite.alternating.AlternatingDirections;
import org.sluice.composite.alternating.AlternatingLinearization;
import org.sluice.composite.alternating.ScenarioTree;
import org.sluice.composite.alternating.Term;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.composite.gradient.Acgm;
import org.sluice.constrained.AugmentedLagrangian;
import org.sluice.constrained.ConstrainedMinimum;
import org.sluice.constrained.ConstrainedProblem;
import org.sluice.constrained.ProximalPoint;
import org.sluice.constrained.Surrogate;
import org.sluice.flow.FlowBuilder;
import org.sluice.flow.FlowProblem;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.LagrangianProblem;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.nonsmooth.subgradient.Feasibility;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/** The examples of the manual give what their comments say. */
class ManualTest {
  @Test
  void aFunctionIsMinimizedUnderARow() {
    Oracle f =
        (x, g) -> {
          g[0] = Math.signum(x[0] - 1);
          g[1] = 2 * x[1];
          return Math.abs(x[0] - 1) + x[1] * x[1];
        };
    NonsmoothProblem problem = NonsmoothProblem.of(f).withRowAtMost(new double[] {1, -1}, -1);

    Minimum best =
        ProximalBundle.create().minimize(problem, new double[2], SolveOptions.defaults());
    double value = best.objective(); // 1.75, at (-0.5, 0.5)

    assertThat(value).isCloseTo(1.75, within(1e-5));
    assertThat(best.point()).containsExactly(new double[] {-0.5, 0.5}, within(1e-2));
  }

  @Test
  void aMatrixIsCompleted() {
    double[] known = {2, 1, Double.NaN, 1, 1, -1, Double.NaN, -1, 2};
    ConvexSet agrees = x -> Arrays.setAll(x, i -> Double.isNaN(known[i]) ? x[i] : known[i]);
    List<ConvexSet> sets = List.of(agrees, ConvexSet.semidefinite(3));
    double[] start = {2, 1, 5, 1, 1, -1, 5, -1, 2};

    Minimum found = Feasibility.create().intersect(sets, start, SolveOptions.defaults());
    double corner = found.point()[2]; // 0: anything from -2 to 0 would do

    assertThat(found.status()).isEqualTo(Status.CONVERGED);
    assertThat(corner).isCloseTo(0, within(1e-4));
  }

  @Test
  void aKnapsackIsBounded() {
    double[] worth = {10, 7, 4};
    Blocks items =
        new Blocks() {
          @Override
          public int count() {
            return 3;
          }

          @Override
          public void solve(int item, double[] prices, Solution solution) {
            if (worth[item] > 2 * prices[0]) { // Each weighs 2.
              solution.cost(-worth[item]);
              solution.use(0, 2);
              solution.set(item, 1);
            }
          }
        };
    LagrangianProblem knapsack = LagrangianProblem.of(items).withRowsAtMost(3);

    LagrangianBound bound = ProximalBundle.create().bound(knapsack, SolveOptions.defaults());
    double most = -bound.lowerBound(); // 13.5, with all of item 0 and half of item 1

    assertThat(most).isCloseTo(13.5, within(1e-5));
    assertThat(new double[] {bound.value(0), bound.value(1), bound.value(2)})
        .containsExactly(new double[] {1, 0.5, 0}, within(1e-5));
  }

  @Test
  void aLassoIsSolvedByAGradientMethod() {
    DenseMatrix a = DenseMatrix.fromRows(new double[] {1, 1, 0}, new double[] {0, 1, 1});
    Smooth misfit = Smooth.leastSquares(a, new double[] {2, 2});

    Minimum best =
        Acgm.create().minimize(misfit, Prox.l1(1), new double[3], SolveOptions.defaults());
    double[] sparse = best.point(); // (0, 1.5, 0)

    assertThat(sparse).containsExactly(new double[] {0, 1.5, 0}, within(1e-5));
  }

  /**
   * The second and third scenarios raise the order, and the first keeps it: 0.1 x + 0.03 (x - 10) =
   * 0.7.
   */
  @Test
  void anOrderIsPlanned() {
    ScenarioTree tree = ScenarioTree.ofStages(1, 1);
    double[] demand = {10, 20, 60};
    double[] chance = {0.3, 0.5, 0.2};
    for (int outcome = 0; outcome < 3; outcome++) {
      Prox cost = Prox.totalVariation(1).plusSquare(0.1, new double[] {0, demand[outcome]});
      tree = tree.withScenario(chance[outcome], cost, outcome);
    }

    Minimum plan =
        AlternatingLinearization.create().byMultipliers(tree, 1, SolveOptions.defaults());
    double order = plan.point()[0]; // 7.69, the same in every scenario

    assertThat(plan.status()).isEqualTo(Status.CONVERGED);
    assertThat(order).isCloseTo(1 / 0.13, within(1e-3));
  }

  @Test
  void aLassoIsFitted() {
    DenseMatrix features = DenseMatrix.fromColumns(4, 2, new double[] {1, 1, -1, -1, 1, -1, 1, -1});
    Regression lasso = Regression.leastSquares(features, new double[] {7, 9, 1, 3}).withL1(2);

    Fit fit = RegressionSolver.auto().solve(lasso.withIntercept(), SolveOptions.defaults());
    double[] weights = fit.weights(); // (1, 0), and the intercept is 5

    assertThat(weights).containsExactly(new double[] {1, 0}, within(1e-5));
    assertThat(fit.intercept()).isCloseTo(5, within(1e-5));
  }

  @Test
  void aPointIsProjectedByAlternatingDirections() {
    Term distance = Term.of(Prox.zero().plusSquare(1, new double[] {3, 4}), 2);
    Term ball = Term.of(ConvexSet.ball(new double[2], 1), 2);

    Minimum both =
        AlternatingDirections.create()
            .minimize(distance, new double[2], ball, SolveOptions.defaults());
    double[] nearest = Arrays.copyOf(both.point(), 2); // (0.6, 0.8)

    assertThat(nearest).containsExactly(new double[] {0.6, 0.8}, within(1e-5));
  }

  @Test
  void aProfitIsMaximized() {
    ProgramBuilder plan = QuadraticProgram.builder().maximize();
    int beams = plan.column("beams").cost(8).index();
    int boards = plan.column("boards").cost(5).between(0, 40).index();
    plan.product(beams, beams, -0.05); // Their price falls as more are sold.
    int logs = plan.row("logs").add(beams, 1).add(boards, 1).atMost(50).index();

    ProgramSolution best = ProgramSolver.auto().solve(plan.build());
    double profit = best.objective(); // 295, with 30 beams and 20 boards
    double worth = best.dual(logs); // 5: what one more log would gain

    assertThat(profit).isCloseTo(295, within(1e-3));
    assertThat(best.values()).containsExactly(new double[] {30, 20}, within(1e-2));
    assertThat(worth).isCloseTo(5, within(1e-3));
  }

  @Test
  void plantsAreDispatched() {
    BlockRunner.Loader<BlockProblem.Block> plants =
        number -> {
          ProgramBuilder plant = QuadraticProgram.builder();
          int output = plant.column("output").index();
          plant.product(output, output, number + 1);
          return new BlockProblem.Block(
              plant.build(), SparseMatrix.builder(1, 1).add(0, output, 1).build());
        };
    BlockProblem grid = BlockProblem.of(3, plants, new double[] {11}, new double[] {11});

    BlockSolution dispatch = Splitting.activity().solve(grid, SolveOptions.defaults());
    double first = dispatch.values(0)[0]; // 6, and the others make 3 and 2
    double price = dispatch.linkDuals()[0]; // 12

    assertThat(first).isCloseTo(6, within(1e-2));
    assertThat(price).isCloseTo(12, within(1e-2));
  }

  @Test
  void aSmoothCostIsAddedToAFlow() {
    FlowBuilder roads = FlowProblem.builder();
    roads.arc("mill", "port");
    roads.arc("mill", "port").cost(9);
    roads.demand("wheat", "mill", "port", 6).demand("rye", "mill", "port", 4);
    Smooth queue =
        (flow, slope) -> {
          double total = flow[0] + flow[2];
          slope[0] = slope[2] = total * total;
          slope[1] = slope[3] = 0;
          return total * total * total / 3;
        };

    ProgramSolution least =
        PrimalPartitioning.create()
            .minimize(roads.build().toProgram(), queue, SolveOptions.defaults());
    double cost = least.objective(); // 72, with 3 on the first arc

    assertThat(cost).isCloseTo(72, within(1e-4));
  }

  @Test
  void tripsAreBalanced() {
    SparseMatrix survey =
        SparseMatrix.builder(2, 2).add(0, 0, 4).add(0, 1, 1).add(1, 0, 1).add(1, 1, 1).build();
    double[] totals = {30, 30};

    ProgramSolution scaled =
        CoordinateAscent.multiplicative().balance(survey, totals, totals, SolveOptions.defaults());
    SparseMatrix trips =
        survey.withValues(scaled.values()); // 20 within each zone, and 10 between them

    assertThat(new double[] {trips.get(0, 0), trips.get(0, 1)})
        .containsExactly(new double[] {20, 10}, within(1e-3));
  }

  @Test
  void aConstraintGetsItsMultiplier() {
    Smooth area =
        (x, gradient) -> {
          Arrays.setAll(gradient, j -> 2 * x[j]);
          return x[0] * x[0] + x[1] * x[1] - 25;
        };
    ConstrainedProblem farthest = ConstrainedProblem.ofLinear(-3, -4).withInequality(area);

    ConstrainedMinimum edge =
        AugmentedLagrangian.create().minimize(farthest, new double[2], SolveOptions.defaults());
    double[] point = edge.point(); // (3, 4)
    double worth = edge.multipliers(0)[0]; // 0.5

    assertThat(point).containsExactly(new double[] {3, 4}, within(1e-5));
    assertThat(worth).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void aRateIsEstimated() {
    Surrogate likelihood =
        new Surrogate() {
          @Override
          public double value(double[] p) {
            return -125 * Math.log(2 + p[0]) - 38 * Math.log(1 - p[0]) - 34 * Math.log(p[0]);
          }

          @Override
          public void descend(double[] p, double step) {
            double expected = 125 * p[0] / (2 + p[0]);
            p[0] = (expected + 34) / (expected + 34 + 38);
          }
        };

    Minimum likeliest =
        ProximalPoint.create().minimize(likelihood, new double[] {0.5}, SolveOptions.defaults());
    double rate = likeliest.point()[0]; // 0.6268

    assertThat(rate).isCloseTo(0.6268215, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nonsmooth.md",
        "composite.md",
        "fit.md",
        "programs.md",
        "vertices.md",
        "constrained.md"
      })
  void theseAreTheExamplesInTheManual(String page) throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    String[] pieces = Files.readString(root.resolve("docs").resolve(page)).split("```java", -1);

    assertThat(pieces).hasSizeGreaterThan(1);
    for (String piece : List.of(pieces).subList(1, pieces.length)) {
      assertThat(root.resolve("java/tests/src/test/java/org/sluice/solving/ManualTest.java"))
          .content()
          .containsIgnoringWhitespaces(piece.substring(0, piece.indexOf("```")));
    }
  }
}
