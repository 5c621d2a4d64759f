package org.sluice.composite.engine;

import java.util.Arrays;
import org.sluice.composite.Smooth;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

/** A weight times the sum of a loss of each entry, given that entry's target. */
public abstract class RowLoss implements Smooth {
  final double[] targets;
  final double weight;

  private RowLoss(double[] targets, double weight) {
    this.targets = targets;
    this.weight = weight;
  }

  /** Of {@code (u - target)^2 / 2}. */
  public static RowLoss squared(double[] targets, double weight) {
    return new Squared(targets, weight);
  }

  /** Of {@code log(1 + exp(-target u))}, where targets are 1 or -1. */
  public static RowLoss logistic(double[] targets, double weight) {
    for (int i = 0; i < targets.length; i++) {
      if (Math.abs(targets[i]) != 1) {
        throw new IllegalArgumentException(
            "labels[" + i + "] is " + targets[i] + ", but must be 1 or -1");
      }
    }
    return new Logistic(targets, weight);
  }

  public final boolean isQuadratic() {
    return this instanceof Squared;
  }

  /** Returns the constant of least loss, or one near it if there is none. */
  public abstract double bestConstant();

  /** Returns the second derivatives, given the first. */
  public abstract double[] curvatures(double[] dual);

  /** Returns the conjugate's value at a share, from 0 to 1, of a gradient. */
  public abstract double conjugate(double share, double[] dual);

  /**
   * Returns a vector near a gradient whose entries add up to 0, and at which the conjugate is
   * finite.
   */
  public abstract double[] balanced(double[] dual);

  private static final class Squared extends RowLoss {
    Squared(double[] targets, double weight) {
      super(targets, weight);
    }

    @Override
    public double evaluate(double[] image, double[] dual) {
      double sum = 0;
      for (int i = 0; i < targets.length; i++) {
        double error = image[i] - targets[i];
        sum += error * error;
        dual[i] = weight * error;
      }
      return weight * sum / 2;
    }

    @Override
    public double bestConstant() {
      return Arrays.stream(targets).sum() / targets.length;
    }

    @Override
    public double[] curvatures(double[] dual) {
      return DoubleList.filled(targets.length, weight);
    }

    @Override
    public double conjugate(double share, double[] dual) {
      return share * Vectors.dot(dual, targets)
          + share * share * Vectors.dot(dual, dual) / (2 * weight);
    }

    @Override
    public double[] balanced(double[] dual) {
      double[] ones = DoubleList.filled(dual.length, 1);
      return Vectors.plus(dual, -Vectors.dot(dual, ones) / dual.length, ones);
    }
  }

  /**
   * A gradient's entry is minus the weight, times the target, times the chance of the other label.
   */
  private static final class Logistic extends RowLoss {
    /** Keeps a row's curvature from vanishing in a model. */
    private static final double LEAST_CURVATURE = 1e-15;

    Logistic(double[] targets, double weight) {
      super(targets, weight);
    }

    @Override
    public double evaluate(double[] image, double[] dual) {
      double sum = 0;
      // The product of the latest 1 + exp(-|margin|), less 1: one logarithm serves many rows.
      double odds = 0;
      for (int i = 0; i < targets.length; i++) {
        double margin = targets[i] * image[i];
        double small = Math.exp(-Math.abs(margin));
        dual[i] = -weight * targets[i] * (margin > 0 ? small : 1) / (1 + small);
        sum += margin > 0 ? 0 : -margin;
        odds += small + odds * small;
        if (odds > 1e100) {
          sum += Math.log(odds);
          odds = 0;
        }
      }
      return weight * (sum + Math.log1p(odds));
    }

    @Override
    public double bestConstant() {
      double ones = (targets.length + Arrays.stream(targets).sum()) / 2;
      return Math.log(Math.max(0.5, ones) / Math.max(0.5, targets.length - ones));
    }

    @Override
    public double[] curvatures(double[] dual) {
      double[] curvatures = new double[dual.length];
      for (int i = 0; i < dual.length; i++) {
        double chance = Math.abs(dual[i]) / weight;
        curvatures[i] = weight * (chance * (1 - chance) + LEAST_CURVATURE * chance);
      }
      return curvatures;
    }

    @Override
    public double conjugate(double share, double[] dual) {
      double sum = 0;
      for (double entry : dual) {
        double chance = share * Math.abs(entry) / weight;
        sum +=
            chance > 0 && chance < 1
                ? chance * Math.log(chance) + (1 - chance) * Math.log(1 - chance)
                : 0;
      }
      return weight * sum;
    }

    /** The label whose entries weigh more is scaled down. */
    @Override
    public double[] balanced(double[] dual) {
      double up = 0;
      double down = 0;
      for (double entry : dual) {
        up += entry > 0 ? entry : 0;
        down -= entry < 0 ? entry : 0;
      }
      double both = Math.min(up, down);
      double[] balanced = new double[dual.length];
      for (int i = 0; i < dual.length; i++) {
        balanced[i] = both > 0 ? dual[i] * (both / (dual[i] > 0 ? up : down)) : 0;
      }
      return balanced;
    }
  }
}
