package org.sluice.block.simplex;

import org.sluice.block.model.Costs;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;

/** A differentiable objective of a model's columns. */
public interface SmoothCost {
  /** Returns the value, which outside the domain is not finite, and writes the gradient. */
  double evaluate(double[] x, double[] gradient);

  /** Returns the costs on which an answer at a point is checked. */
  Costs checkedAt(double[] x);

  /** Returns a quadratic cost, which is checked as it is. */
  static SmoothCost of(Costs costs) {
    return new SmoothCost() {
      @Override
      public double evaluate(double[] x, double[] gradient) {
        double value = costs.constant;
        for (int j = 0; j < x.length; j++) {
          gradient[j] = costs.linear[j] + costs.bend(j, x);
          value += x[j] * (costs.linear[j] + gradient[j]) / 2;
        }
        return value;
      }

      @Override
      public Costs checkedAt(double[] x) {
        return costs;
      }
    };
  }

  /** Returns the sum of a quadratic cost and a function. It is checked by its tangent. */
  static SmoothCost of(Costs costs, Smooth function) {
    SmoothCost quadratic = of(costs);
    double[] more = new double[costs.linear.length];
    return new SmoothCost() {
      @Override
      public double evaluate(double[] x, double[] gradient) {
        double value = quadratic.evaluate(x, gradient) + function.evaluate(x, more);
        Vectors.add(gradient, 1, more);
        return value;
      }

      @Override
      public Costs checkedAt(double[] x) {
        double value = function.evaluate(x, more);
        return costs.withLinear(
            costs.constant + (value - Vectors.dot(more, x)), Vectors.plus(costs.linear, 1, more));
      }
    };
  }
}
