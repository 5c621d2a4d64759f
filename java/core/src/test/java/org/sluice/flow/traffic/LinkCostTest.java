package org.sluice.flow.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

final class LinkCostTest {
  @Test
  void eachDerivativeAgreesWithACentralDifference() {
    double h = 1e-5;
    for (LinkCost cost :
        List.of(
            LinkCost.bpr(2, 3, 0.15, 4),
            LinkCost.bpr(2, 3, 0.15, 0.4),
            LinkCost.bpr(2, 3, 0.15, 16.83),
            LinkCost.bpr(2, 3, 0.15, 1),
            LinkCost.bpr(2, 3, 0.15, 0),
            LinkCost.kleinrock(4, 0.5),
            LinkCost.quadratic(1, 2, 3))) {
      assertThat(cost.integral(0)).isZero();
      for (double f : new double[] {0.5, 2, 3.1}) {
        assertThat((cost.integral(f + h) - cost.integral(f - h)) / (2 * h))
            .isCloseTo(cost.time(f), within(1e-6));
        assertThat((cost.time(f + h) - cost.time(f - h)) / (2 * h))
            .isCloseTo(cost.slope(f), within(1e-6));
        assertThat((cost.slope(f + h) - cost.slope(f - h)) / (2 * h))
            .isCloseTo(cost.curvature(f), within(1e-6));
      }
    }
  }

  @Test
  void zerosAndInfinitiesAreTakenAsTheyAre() {
    assertThat(LinkCost.bpr(2, 3, 0.5, 4).time(6)).isEqualTo(18);
    assertThat(LinkCost.bpr(2, 3, 0.5, 0).time(0)).isEqualTo(3);
    assertThat(LinkCost.bpr(2, 0, 0, 4).time(7)).isEqualTo(2);
    assertThat(LinkCost.bpr(0, 0, 1, 4).time(7)).isZero();
    assertThat(LinkCost.bpr(2, Double.POSITIVE_INFINITY, 1, 0.5).slope(0)).isZero();
    assertThat(LinkCost.bpr(2, 3, 1, 0.5).slope(0)).isInfinite();
    assertThat(LinkCost.kleinrock(Double.POSITIVE_INFINITY, 2).integral(3)).isEqualTo(6);
  }

  @Test
  void valuesOutOfRangeAreRefusedByName() {
    assertRefused("capacity", () -> LinkCost.bpr(1, 0, 0.15, 4));
    assertRefused("power", () -> LinkCost.bpr(1, 1, 0.15, -1));
    assertRefused("freeFlowTime", () -> LinkCost.bpr(Double.NaN, 1, 0.15, 4));
    assertRefused("capacity", () -> LinkCost.kleinrock(0, 0));
    assertRefused("c", () -> LinkCost.quadratic(1, 1, -1));
  }
}
