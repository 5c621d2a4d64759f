package org.sluice.prox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

class ConvexSetTest {
  private static final double[] NORMAL = {1, -2, 0, 3, 1, 0, 0, 2, -1};

  static Stream<ConvexSet> sets() {
    double[] ones = DoubleList.filled(9, 1);
    return Stream.of(
        Box.of(9, -0.5, 1),
        Box.orthant(9),
        ConvexSet.ball(NORMAL, 2),
        ConvexSet.halfSpace(NORMAL, 1),
        ConvexSet.affine(
            new double[][] {NORMAL, ones, Vectors.plus(NORMAL, 2, ones)}, new double[] {1, 2, 5}),
        ConvexSet.semidefinite(3));
  }

  private static double[] projected(ConvexSet set, double... point) {
    double[] nearest = point.clone();
    set.project(nearest);
    return nearest;
  }

  /** That characterizes the projection. */
  @ParameterizedTest
  @MethodSource("sets")
  void everyOtherMemberIsAtAnObtuseAngle(ConvexSet set) {
    var random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double[] point = random.doubles(9, -3, 3).toArray();
      double[] nearest = projected(set, point);
      double[] member = projected(set, random.doubles(9, -3, 3).toArray());

      assertThat(Vectors.dot(Vectors.plus(point, -1, nearest), Vectors.plus(member, -1, nearest)))
          .isLessThan(1e-12);
      assertThat(set.distance(nearest)).isLessThan(1e-13);
    }
  }

  @Test
  void projectionsAreThoseWorkedByHand() {
    assertThat(projected(Box.of(2, 0, 1), -1, 3)).containsExactly(0, 1);
    assertThat(projected(ConvexSet.ball(new double[] {1, 1}, 5), 7, 9)).containsExactly(4, 5);
    assertThat(projected(ConvexSet.halfSpace(new double[] {1, 1}, 2), 3, 3)).containsExactly(1, 1);
    assertThat(projected(ConvexSet.affine(new double[][] {{1, 1}}, new double[] {2}), 0, 0))
        .containsExactly(new double[] {1, 1}, within(1e-15));
    // The symmetric part has the eigenvalues 3 and -1.
    assertThat(projected(ConvexSet.semidefinite(2), 1, 3, 1, 1))
        .containsExactly(DoubleList.filled(4, 1.5), within(1e-15));
  }

  @Test
  void refusesEmptySetsAndPointsOfAnotherSize() {
    assertRefused("no number lies", () -> Box.of(1, 2, 1));
    assertRefused("radius", () -> ConvexSet.ball(NORMAL, -1));
    assertRefused(
        "row 1", () -> ConvexSet.affine(new double[][] {{1, 1}, {2, 2}}, new double[] {1, 3}));
    sets().forEach(set -> assertRefused("point", () -> set.project(new double[2])));
  }
}
