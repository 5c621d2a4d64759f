package org.sluice.nonsmooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.internal.Vectors;

class NearestPointTest {
  private static NearestPoint of(double[][] vertices, double... target) {
    return NearestPoint.ofHull(vertices, target, Backend.JAVA);
  }

  /** From Wolfe, Finding the nearest point in a polytope. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-120, 1e120})
  void solvesATriangleAtAnyScale(double unit) {
    NearestPoint nearest =
        of(new double[][] {{0, 2 * unit}, {3 * unit, 0}, {-2 * unit, unit}}, 0, 0);

    assertThat(nearest.weights())
        .containsExactly(new double[] {0, 11.0 / 26, 15.0 / 26}, within(1e-12));
    assertThat(nearest.distance() / unit).isCloseTo(3 / Math.sqrt(26), within(1e-12));
  }

  @Test
  void noVertexLiesOnTheTargetsSideOfThePoint() {
    var random = new Random(1);
    for (int round = 0; round < 50; round++) {
      int dimension = 1 + random.nextInt(10);
      double[][] vertices = new double[1 + random.nextInt(40)][];
      Arrays.setAll(vertices, j -> random.ints(dimension, -2, 3).asDoubleStream().toArray());
      double[] target = random.doubles(dimension, -2, 2).toArray();

      NearestPoint nearest = of(vertices, target);

      double[] toTarget = Vectors.plus(target, -1, nearest.point());
      for (double[] vertex : vertices) {
        assertThat(Vectors.dot(toTarget, Vectors.plus(vertex, -1, nearest.point())))
            .isLessThan(1e-10);
      }
      assertThat(Arrays.stream(nearest.weights()).sum()).isCloseTo(1, within(1e-12));
      assertThat(Arrays.stream(nearest.weights()).filter(weight -> weight != 0).count())
          .isLessThanOrEqualTo(dimension + 1);
    }
  }

  @Test
  void refusesAnEmptyOrRaggedHull() {
    assertRefused("the number of vertices", () -> of(new double[0][], 1));
    assertRefused("vertices[1]", () -> of(new double[][] {{1}, {1, 2}}, 1));
  }
}
