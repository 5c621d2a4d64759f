package org.sluice.flow.assignment;

import org.sluice.flow.model.Require;
import org.sluice.flow.traffic.LinkCost;

/** The link costs that {@link LinkCost}'s factories return. */
public final class Formulas {
  /** Up to this whole power, multiplying is quicker than {@link Math#pow}. */
  private static final int MOST_FACTORS = 8;

  private Formulas() {}

  private static double raise(double base, double exponent) {
    int factors = (int) exponent;
    if (factors != exponent || factors < 0 || factors > MOST_FACTORS) {
      return Math.pow(base, exponent);
    }
    double product = 1;
    for (; factors > 0; factors--) {
      product *= base;
    }
    return product;
  }

  /** See {@link LinkCost#bpr}. */
  public record Bpr(double freeFlowTime, double capacity, double b, double power)
      implements LinkCost {
    public Bpr {
      Require.amount("freeFlowTime", freeFlowTime);
      Require.notNegative("capacity", capacity);
      Require.amount("b", b);
      Require.amount("power", power);
      if (freeFlowTime > 0 && b > 0 && power > 0) {
        Require.positive("capacity", capacity);
      }
    }

    private boolean isConstant() {
      return freeFlowTime * b * power == 0 || capacity == Double.POSITIVE_INFINITY;
    }

    /** Returns {@code b (flow / capacity)^power}, in which a power of 0 gives b even at no flow. */
    private double congestion(double flow) {
      if (isConstant()) {
        return power == 0 ? b : 0;
      }
      return b * raise(flow / capacity, power);
    }

    @Override
    public double time(double flow) {
      return freeFlowTime * (1 + congestion(flow));
    }

    @Override
    public double slope(double flow) {
      return isConstant()
          ? 0
          : freeFlowTime * b * power / capacity * raise(flow / capacity, power - 1);
    }

    @Override
    public double integral(double flow) {
      return freeFlowTime * flow * (1 + congestion(flow) / (power + 1));
    }

    @Override
    public double curvature(double flow) {
      return slope(flow) * (power - 1) / flow;
    }
  }

  /** See {@link LinkCost#kleinrock}. */
  public record Kleinrock(double limit, double fixedDelay) implements LinkCost {
    public Kleinrock {
      Require.positive("capacity", limit);
      Require.amount("fixedDelay", fixedDelay);
    }

    @Override
    public double time(double flow) {
      return fixedDelay + 1 / (limit - flow);
    }

    @Override
    public double slope(double flow) {
      return 1 / raise(limit - flow, 2);
    }

    @Override
    public double integral(double flow) {
      return fixedDelay * flow + Math.log1p(flow / (limit - flow));
    }

    @Override
    public double curvature(double flow) {
      return 2 / raise(limit - flow, 3);
    }
  }

  /** See {@link LinkCost#quadratic}. */
  public record Quadratic(double a, double b, double c) implements LinkCost {
    public Quadratic {
      Require.amount("a", a);
      Require.amount("b", b);
      Require.amount("c", c);
    }

    @Override
    public double time(double flow) {
      return a + flow * (b + flow * c);
    }

    @Override
    public double slope(double flow) {
      return b + 2 * c * flow;
    }

    @Override
    public double integral(double flow) {
      return flow * (a + flow * (b / 2 + flow * c / 3));
    }

    @Override
    public double curvature(double flow) {
      return 2 * c;
    }
  }
}
