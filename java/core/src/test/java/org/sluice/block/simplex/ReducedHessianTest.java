package org.sluice.block.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sluice.internal.Vectors;

class ReducedHessianTest {
  private static final int ORDER = 5;

  private final Random random = new Random(3);
  private final ReducedHessian hessian = new ReducedHessian();

  @BeforeEach
  void learnACurvature() {
    IntStream.range(0, ORDER).forEach(i -> hessian.append());
    for (int i = 0; i < ORDER; i++) {
      double[] step = draw(ORDER);
      hessian.update(step, Vectors.products(step, random.doubles(ORDER, 1, 9).toArray()));
    }
  }

  private double[] draw(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  private double form(double[] left, double[] right) {
    return Vectors.dot(hessian.times(left), hessian.times(right));
  }

  @Test
  void anUpdateIsThatOfBfgsAndMeetsTheSecantEquation() {
    double[] step = draw(ORDER);
    double[] change = Vectors.plus(step, 0.2, draw(ORDER));
    double[] probe = draw(ORDER);
    double expected =
        form(probe, probe)
            + Math.pow(Vectors.dot(change, probe), 2) / Vectors.dot(change, step)
            - Math.pow(form(step, probe), 2) / form(step, step);

    hessian.update(step, change);

    assertThat(form(probe, probe)).isCloseTo(expected, within(1e-12));
    assertThat(hessian.direction(change)).containsExactly(Vectors.times(-1, step), within(1e-12));
  }

  @Test
  void aRemovalRestrictsTheEstimateToTheOthers() {
    double[] move = {0.3, -1, 0, 2, 0.5};
    double expected = form(move, move);

    hessian.remove(2);

    double[] rest = {0.3, -1, 2, 0.5};
    assertThat(form(rest, rest)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void anExchangeRestrictsItToMovesThatLeaveTheBlockingVariableAlone() {
    double[] row = {1, -2, 4, 0, 1};
    double[] move = {1, 3, 1, 7, 1};
    double expected = form(move, move);

    hessian.exchange(2, row);

    double[] rest = {1, 3, 7, 1};
    assertThat(form(rest, rest)).isCloseTo(expected, within(1e-10));
  }
}
