package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;
import static org.sluice.kernel.DenseNormalEquations.times;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;

/** What every {@link NetworkSchur} does, against {@link DenseNormalEquations}. */
public abstract class NetworkSchurContract {
  private static final int MAX_STEPS = 500;

  enum Example {
    LIKE_BLOCKS,
    UNLIKE_AND_EMPTY_BLOCKS,
    ONE_DENSE_BLOCK,
    ONE_LINK,
    NO_LINKS,
    NO_BLOCKS;

    TestNetwork network() {
      return switch (this) {
        case LIKE_BLOCKS -> new TestNetwork(40).family(23, 10, 90, 0);
        case UNLIKE_AND_EMPTY_BLOCKS ->
            new TestNetwork(25)
                .family(7, 16, 50, 0.1)
                .family(2, 0, 0, 0)
                .family(3, 30, 25, 0)
                .family(1, 3, 0, 0)
                .family(5, 12, 40, 0.4);
        case ONE_DENSE_BLOCK -> new TestNetwork(70).family(1, 110, 1200, 0);
        case ONE_LINK -> new TestNetwork(1).family(6, 3, 20, 0);
        case NO_LINKS -> new TestNetwork(0).family(3, 10, 20, 0);
        case NO_BLOCKS -> new TestNetwork(3);
      };
    }
  }

  private final Kernels kernels;
  private final Random random = new Random(1);

  private NetworkBlocks network;
  private double[] scaling;
  private DenseNormalEquations dense;
  private NetworkSchur schur;

  protected NetworkSchurContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    if (schur != null) {
      schur.close();
    }
    kernels.close();
  }

  @ParameterizedTest
  @EnumSource
  void multipliesAsTheDenseComplementDoesAndIsPositiveDefinite(Example example) {
    open(example.network());
    for (int round = 0; round < 2; round++) {
      factorizeAnew();
      double[][] expected = dense.schur();
      double[][] columns = new double[network.links][];
      for (int link = 0; link < network.links; link++) {
        columns[link] = multiply(unit(link));
        assertClose(columns[link], expected[link]);
      }
      assertThat(DenseNormalEquations.eliminate(columns, network.links)).isZero();
    }
  }

  @Test
  void onSpanningTreesTheComplementIsTheDiagonalOfTheSlacks() {
    open(new TestNetwork(12).trees(9, 30));
    double[] x = randomVector(network.links);
    assertClose(multiply(x), vector(link -> scaling[network.arcs() + link] * x[link]));
  }

  @ParameterizedTest
  @EnumSource
  void theSeriesEqualsItsDenseFormula(Example example) {
    open(example.network());
    double[][] complement = dense.schur();
    double[] diagonal = dense.diagonal();
    double[] residual = randomVector(network.links);
    double[] term = vector(link -> residual[link] / diagonal[link]);
    double[] sum = new double[network.links];
    for (int order = 0; order < 4; order++) {
      Arrays.setAll(sum, link -> sum[link] + term[link]);
      schur.useSeries(order);
      assertClose(precondition(residual), sum);
      double[] image = times(complement, term); // inv(D) Q is I - inv(D) S.
      Arrays.setAll(term, link -> term[link] - image[link] / diagonal[link]);
    }
  }

  @Test
  void theSeriesTendsToTheInverse() {
    open(Example.UNLIKE_AND_EMPTY_BLOCKS.network());
    double[] x = randomVector(network.links);
    schur.useSeries(400);
    assertClose(precondition(times(dense.schur(), x)), x);
  }

  @Test
  void aLongerSeriesTakesNoMoreSteps() {
    open(new TestNetwork(60).family(4, 40, 60, 0));
    double[] rhs = times(dense.matrix(), randomVector(rows()));
    int[] steps = new int[5];
    for (int order = 0; order < steps.length; order++) {
      schur.useSeries(order);
      steps[steps.length - 1 - order] = solve(rhs, new double[rows()]);
    }
    assertThat(steps).isSorted();
    assertThat(steps[0]).isLessThan(steps[steps.length - 1]);
  }

  @ParameterizedTest
  @EnumSource
  void theExactPartInvertsItsDenseDefinition(Example example) {
    open(example.network());
    for (double scale : new double[] {10, 0, Double.POSITIVE_INFINITY, 2}) {
      double[] threshold = vector(link -> scale * random.nextDouble());
      schur.useExactPart(threshold);
      double[][] definition = dense.schur(threshold);
      for (int link = 0; link < network.links; link++) {
        assertClose(precondition(definition[link]), unit(link));
      }
    }
  }

  @Test
  void factorizingGoesBackToTheDiagonalPreconditioner() {
    open(Example.LIKE_BLOCKS.network());
    schur.useExactPart(new double[network.links]);
    factorizeAnew();
    assertClose(precondition(dense.diagonal()), vector(link -> 1));
    schur.useSeries(2);
    factorizeAnew();
    assertClose(precondition(dense.diagonal()), vector(link -> 1));
  }

  @ParameterizedTest
  @EnumSource
  void solvesTheNormalEquationsAndRestartsFromTheSolutionAtOnce(Example example) {
    open(example.network());
    double[][] matrix = dense.matrix();
    double[] rhs = times(matrix, randomVector(rows()));
    double[] solution = randomVector(rows());

    assertThat(solve(rhs, solution)).isLessThan(MAX_STEPS);
    assertClose(times(matrix, solution), rhs);

    Arrays.fill(solution, 0, network.nodes(), Double.NaN);
    assertThat(schur.solve(rhs, solution, vector(link -> 1e-9), MAX_STEPS)).isZero();
    assertClose(times(matrix, solution), rhs);
  }

  @Test
  void theNodesRowsHoldWhenTheStepsRunOut() {
    open(Example.LIKE_BLOCKS.network());
    double[] rhs = times(dense.matrix(), randomVector(rows()));
    double[] solution = new double[rows()];

    assertThat(schur.solve(rhs, solution, new double[network.links], 2)).isEqualTo(2);

    assertClose(
        Arrays.copyOf(times(dense.matrix(), solution), network.nodes()),
        Arrays.copyOf(rhs, network.nodes()));
  }

  @ParameterizedTest
  @EnumSource
  void aLinkOfInfiniteScalingIsLeftOut(Example example) {
    open(example.network());
    double[][] matrix = dense.matrix();
    double[] planted = randomVector(rows());
    int[] leftOut = IntStream.range(0, network.links).filter(link -> link % 4 != 1).toArray();
    for (int link : leftOut) {
      scaling[network.arcs() + link] = Double.POSITIVE_INFINITY;
      planted[network.nodes() + link] = 0;
    }
    double[] expected = times(matrix, planted);
    double[] rhs = expected.clone();
    Arrays.stream(leftOut).forEach(link -> rhs[network.nodes() + link] = 1e6);
    double[] solution = randomVector(rows());
    schur.factorize(scaling);
    schur.useExactPart(new double[network.links]);

    assertThat(solve(rhs, solution)).isLessThanOrEqualTo(2);

    assertClose(times(matrix, solution), expected);
    for (int link : leftOut) {
      assertThat(solution[network.nodes() + link]).isZero();
    }
  }

  @Test
  void givesTheSameBitsTwice() {
    open(Example.UNLIKE_AND_EMPTY_BLOCKS.network());
    double[] rhs = times(dense.matrix(), randomVector(rows()));
    Supplier<double[]> solveAfresh =
        () -> {
          try (NetworkSchur fresh = kernels.networkSchur(network)) {
            double[] solution = new double[rows()];
            fresh.factorize(scaling);
            fresh.useExactPart(vector(link -> 2));
            fresh.solve(rhs, solution, new double[network.links], 5);
            return solution;
          }
        };
    assertThat(solveAfresh.get()).isEqualTo(solveAfresh.get());
  }

  @Test
  void heedsCancellation() {
    open(Example.LIKE_BLOCKS.network());
    kernels.cancel();
    assertCancelled(() -> solve(new double[rows()], new double[rows()]));
    assertCancelled(() -> schur.useExactPart(new double[network.links]));
    assertCancelled(() -> schur.factorize(scaling));
    assertCancelled(() -> kernels.networkSchur(network).close());
  }

  @Test
  void refusesToSolveBeforeAFactorization() {
    network = Example.ONE_LINK.network().build();
    schur = kernels.networkSchur(network);
    assertThatIllegalStateException()
        .isThrownBy(() -> solve(randomVector(rows()), new double[rows()]));
  }

  @Test
  void refusesASeriesOfNegativeOrder() {
    open(Example.ONE_LINK.network());
    assertRefused("order", () -> schur.useSeries(-1));
  }

  @Test
  void namesTheArgumentOfTheWrongSize() {
    open(Example.ONE_LINK.network());
    double[] wrong = new double[2];
    double[] links = new double[1];
    double[] rows = new double[rows()];
    assertRefused("scaling", () -> schur.factorize(wrong));
    assertRefused("threshold", () -> schur.useExactPart(wrong));
    assertRefused("x", () -> schur.multiply(wrong, links));
    assertRefused("product", () -> schur.multiply(links, wrong));
    assertRefused("residual", () -> schur.precondition(wrong, links));
    assertRefused("result", () -> schur.precondition(links, wrong));
    assertRefused("rightHandSide", () -> schur.solve(wrong, rows, links, 1));
    assertRefused("solution", () -> schur.solve(rows, wrong, links, 1));
    assertRefused("tolerance", () -> schur.solve(rows, rows, wrong, 1));
  }

  private void open(TestNetwork source) {
    network = source.build();
    schur = kernels.networkSchur(network);
    factorizeAnew();
  }

  private void factorizeAnew() {
    scaling = random.doubles((long) network.arcs() + network.links, 0.1, 2).toArray();
    dense = new DenseNormalEquations(network, scaling);
    schur.factorize(scaling);
  }

  private int rows() {
    return network.nodes() + network.links;
  }

  private double[] multiply(double[] x) {
    double[] product = vector(link -> Double.NaN);
    schur.multiply(x, product);
    return product;
  }

  private double[] precondition(double[] residual) {
    double[] result = vector(link -> Double.NaN);
    schur.precondition(residual, result);
    return result;
  }

  private int solve(double[] rhs, double[] solution) {
    return schur.solve(rhs, solution, vector(link -> 1e-11), MAX_STEPS);
  }

  private double[] vector(IntToDoubleFunction ofLink) {
    return IntStream.range(0, network.links).mapToDouble(ofLink).toArray();
  }

  private double[] unit(int index) {
    return vector(link -> link == index ? 1 : 0);
  }

  private double[] randomVector(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  private static void assertClose(double[] actual, double[] expected) {
    assertThat(actual).containsExactly(expected, within(1e-9));
  }

  private static void assertCancelled(Runnable call) {
    assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
  }
}
