package org.sluice.kernel.reference.composite;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;

/** The proximal maps, entry by entry. Small vectors come here on every backend. */
public final class ReferenceProx implements ProxKernel {
  public static final ReferenceProx INSTANCE = new ReferenceProx();

  private ReferenceProx() {}

  /** Moves a number toward 0 by a threshold, and stops there. */
  public static double soft(double x, double threshold) {
    return x > threshold ? x - threshold : x >= -threshold ? 0 : x + threshold;
  }

  private static double stepAt(int i, double step, double[] weights) {
    return weights.length == 0 ? step : step * weights[i];
  }

  @Override
  public double dot(double[] x, double[] y) {
    Vectors.requireLength("point", x, y.length);
    return Vectors.dot(x, y);
  }

  @Override
  public void combine(double[] x, double keep, double factor, double[] y) {
    Vectors.requireLength("point", x, y.length);
    for (int i = 0; i < x.length; i++) {
      x[i] = keep * x[i] + factor * y[i];
    }
  }

  @Override
  public void clip(double[] x, double[] lower, double[] upper) {
    Vectors.requireLength("point", x, lower.length);
    Vectors.requireLength("upper", upper, lower.length);
    for (int i = 0; i < x.length; i++) {
      x[i] = x[i] < lower[i] ? lower[i] : x[i] > upper[i] ? upper[i] : x[i];
    }
  }

  @Override
  public void shrink(double[] x, double step, double[] weights, double l1, double l2) {
    ProxKernel.checkWeights(x, weights);
    for (int i = 0; i < x.length; i++) {
      double own = stepAt(i, step, weights);
      x[i] = soft(x[i], own * l1) / (1 + own * l2);
    }
  }

  @Override
  public void huber(double[] x, double step, double[] weights, double width) {
    ProxKernel.checkWeights(x, weights);
    for (int i = 0; i < x.length; i++) {
      double own = stepAt(i, step, weights);
      x[i] = Math.abs(x[i]) <= width + own ? x[i] * (width / (width + own)) : soft(x[i], own);
    }
  }

  @Override
  public void hinge(double[] x, double step, double[] weights) {
    ProxKernel.checkWeights(x, weights);
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(x[i], Math.min(1, x[i] + stepAt(i, step, weights)));
    }
  }

  @Override
  public void shrinkGroups(double[] x, int[] start, double threshold) {
    Sizes.requireStarts("the groups", start, x.length);
    for (int group = 0; group + 1 < start.length; group++) {
      double square = 0;
      for (int i = start[group]; i < start[group + 1]; i++) {
        square += x[i] * x[i];
      }
      double keep = square > 0 ? Math.max(0, 1 - threshold / Math.sqrt(square)) : 1;
      for (int i = start[group]; i < start[group + 1]; i++) {
        x[i] *= keep;
      }
    }
  }

  @Override
  public double level(double[] x, boolean ofMagnitudes, double total) {
    Sizes.requireBetween("the point's length", x.length, 1, Integer.MAX_VALUE);
    double[] sorted = x.clone();
    Arrays.setAll(sorted, i -> ofMagnitudes ? Math.abs(x[i]) : x[i]);
    Arrays.sort(sorted);
    double sum = -total;
    for (int above = 1; ; above++) {
      sum += sorted[x.length - above];
      if (above == x.length || sorted[x.length - above - 1] <= sum / above) {
        return sum / above;
      }
    }
  }

  @Override
  public void totalVariation(double[] x, double step) {
    if (x.length > 1) {
      new FusedChain(x.length).smooth(x, step);
    }
  }

  @Override
  public double shrinkSingularValues(double[] x, int rows, int columns, double threshold) {
    ProxKernel.checkMatrix(x, rows, columns);
    return new JacobiSingular(x, rows, columns).shrinkInto(x, threshold);
  }

  @Override
  public void clipEigenvalues(double[] x, int order) {
    ProxKernel.checkMatrix(x, order, order);
    double[][] matrix = new double[order][order];
    for (int at = 0; at < x.length; at++) {
      matrix[at / order][at % order] = (x[at] + x[at % order * order + at / order]) / 2;
    }
    var spectrum = new JacobiSpectrum(matrix);
    for (int k = 0; k < order; k++) {
      double[] vector = spectrum.vector(k);
      for (int i = 0; spectrum.value(k) < 0 && i < order; i++) {
        Vectors.add(matrix[i], -spectrum.value(k) * vector[i], vector);
      }
    }
    Arrays.setAll(
        x, at -> matrix[Math.max(at / order, at % order)][Math.min(at / order, at % order)]);
  }
}
