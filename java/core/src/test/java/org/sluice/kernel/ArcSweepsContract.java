package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Backend;
import org.sluice.internal.Vectors;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.CostedArcs;
import org.sluice.linalg.SparseMatrix;

/** What all {@link ArcSweeps} do, held against their matrix. */
public abstract class ArcSweepsContract {
  private static final int SPARE_COLUMNS = 3;

  private final Random random = new Random(1);
  private final Kernels kernels;

  protected ArcSweepsContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  static Stream<NetworkBlocks> networks() {
    return Stream.of(
            new TestNetwork(40).family(23, 10, 90, 0.1),
            new TestNetwork(7).family(9, 50, 3000, 0.05).trees(2, 5),
            new TestNetwork(0).family(1, 30, 20_000, 0),
            new TestNetwork(3))
        .map(TestNetwork::build);
  }

  private static SparseMatrix matrixOf(NetworkBlocks network) {
    var matrix =
        SparseMatrix.builder(network.nodes() + network.links, network.arcs() + SPARE_COLUMNS);
    for (int arc = 0; arc < network.arcs(); arc++) {
      matrix.add(network.tail[arc], arc, 1).add(network.head[arc], arc, -1);
      if (network.link[arc] >= 0) {
        matrix.add(network.nodes() + network.link[arc], arc, network.weight[arc]);
      }
    }
    return matrix.build();
  }

  private static double[] worth(SparseMatrix matrix, double[] y) {
    double[] product = new double[matrix.columns()];
    matrix.applyTransposed(y, product);
    return product;
  }

  private double[] vector(int length) {
    return random.doubles(length, 0.5, 2).toArray();
  }

  private static void assertNear(double[] actual, double[] expected) {
    assertThat(Vectors.squaredDistance(actual, expected)).isLessThan(1e-16);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void evaluatesLinearAndQuadraticCosts(NetworkBlocks network) {
    SparseMatrix matrix = matrixOf(network);
    double[] cost = vector(matrix.columns());
    double[] x = vector(matrix.columns());
    double[] y = vector(matrix.rows());
    for (double[] quadratic : List.of(new double[0], vector(network.arcs()))) {
      double[] rows = y.clone();
      double[] reducedCost = cost.clone();
      double[] rise = Vectors.products(Arrays.copyOf(quadratic, x.length), x);
      double[] flows = Arrays.copyOf(Arrays.copyOf(x, network.arcs()), x.length);
      try (ArcSweeps sweeps = kernels.arcSweeps(new CostedArcs(network, cost, quadratic))) {
        assertThat(sweeps.evaluate(x, y, rows, reducedCost))
            .isCloseTo(Vectors.dot(flows, Vectors.plus(cost, 0.5, rise)), within(1e-7));
      }
      assertNear(rows, Vectors.plus(y, -1, matrix.times(x)));
      assertNear(reducedCost, Vectors.plus(Vectors.plus(cost, 1, rise), -1, worth(matrix, y)));
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void aPushAndAPullSolveTheFirstOfNewtonsEquations(NetworkBlocks network) {
    SparseMatrix matrix = matrixOf(network);
    double[] quadratic = vector(network.arcs());
    double[] curvature = vector(matrix.columns());
    double[] force = vector(matrix.columns());
    double[] dy = vector(matrix.rows());
    double[] scaling = new double[network.arcs() + network.links];
    double[] dx = force.clone();
    double[] rows = dy.clone();
    try (ArcSweeps sweeps = kernels.arcSweeps(new CostedArcs(network, force, quadratic))) {
      sweeps.invert(curvature, scaling);
      sweeps.push(scaling, force, dx, rows);
      sweeps.pull(scaling, dy, dx, rows);
    }

    double[] left = dx.clone();
    for (int arc = 0; arc < network.arcs(); arc++) {
      left[arc] *= curvature[arc] + quadratic[arc];
    }
    assertNear(left, Vectors.plus(force, 1, worth(matrix, dy)));
    assertNear(rows, Vectors.plus(dy, -1, matrix.times(dx)));
  }

  @Test
  void refusesWrongLengths() {
    NetworkBlocks network = new TestNetwork(1).trees(1, 3).build();
    double[] two = new double[2];
    double[] three = new double[3];
    double[] four = new double[4];
    assertRefused("quadratic has", () -> new CostedArcs(network, two, three));
    try (ArcSweeps sweeps = kernels.arcSweeps(new CostedArcs(network, two, two))) {
      assertRefused("an array by column has", () -> sweeps.evaluate(two, four, four, three));
      assertRefused("scaling has", () -> sweeps.invert(two, two));
      assertRefused("rows has", () -> sweeps.push(three, two, two, three));
      assertRefused("dy has", () -> sweeps.pull(three, three, two, four));
    }
  }
}
