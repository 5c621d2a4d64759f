package org.sluice.bindings;

import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;

/**
 * The proximal maps in C++. The short loops work on Java's arrays in place, while the collector
 * waits.
 */
@Platform(include = "prox_kernels.hpp")
final class NativeProx implements ProxKernel {
  private final NativeLoader.Blas blas;

  NativeProx(NativeLoader.Blas blas) {
    this.blas = blas;
  }

  @Override
  public double dot(double[] x, double[] y) {
    Vectors.requireLength("point", x, y.length);
    return dotIn(x, y, x.length);
  }

  @Override
  public void combine(double[] x, double keep, double factor, double[] y) {
    Vectors.requireLength("point", x, y.length);
    combineIn(x, x.length, keep, factor, y);
  }

  @Override
  public void clip(double[] x, double[] lower, double[] upper) {
    Vectors.requireLength("point", x, lower.length);
    Vectors.requireLength("upper", upper, lower.length);
    clipIn(x, x.length, lower, upper);
  }

  @Override
  public void shrink(double[] x, double step, double[] weights, double l1, double l2) {
    ProxKernel.checkWeights(x, weights);
    shrinkIn(x, x.length, step, weights, weights.length, l1, l2);
  }

  @Override
  public void huber(double[] x, double step, double[] weights, double width) {
    ProxKernel.checkWeights(x, weights);
    huberIn(x, x.length, step, weights, weights.length, width);
  }

  @Override
  public void hinge(double[] x, double step, double[] weights) {
    ProxKernel.checkWeights(x, weights);
    hingeIn(x, x.length, step, weights, weights.length);
  }

  @Override
  public void shrinkGroups(double[] x, int[] start, double threshold) {
    Sizes.requireStarts("the groups", start, x.length);
    shrinkGroupsIn(x, x.length, start, start.length, threshold);
  }

  @Override
  public double level(double[] x, boolean ofMagnitudes, double total) {
    Sizes.requireBetween("the point's length", x.length, 1, Integer.MAX_VALUE);
    return levelOf(x, ofMagnitudes, total);
  }

  @Override
  public void totalVariation(double[] x, double step) {
    totalVariationOf(x, step);
  }

  @Override
  public double shrinkSingularValues(double[] x, int rows, int columns, double threshold) {
    ProxKernel.checkMatrix(x, rows, columns);
    return shrinkSingularValuesOf(blas, x, rows, columns, threshold);
  }

  @Override
  public void clipEigenvalues(double[] x, int order) {
    ProxKernel.checkMatrix(x, order, order);
    clipEigenvaluesOf(blas, x, order);
  }

  @Name("sluice::jni::dot")
  @CriticalRegion
  @NoException
  private static native double dotIn(@Const double[] x, @Const double[] y, int size);

  @Name("sluice::jni::combine")
  @CriticalRegion
  @NoException
  private static native void combineIn(
      double[] x, int size, double keep, double factor, @Const double[] y);

  @Name("sluice::jni::clip")
  @CriticalRegion
  @NoException
  private static native void clipIn(
      double[] x, int size, @Const double[] lower, @Const double[] upper);

  @Name("sluice::jni::shrink")
  @CriticalRegion
  @NoException
  private static native void shrinkIn(
      double[] x, int size, double step, @Const double[] weights, int count, double l1, double l2);

  @Name("sluice::jni::huber")
  @CriticalRegion
  @NoException
  private static native void huberIn(
      double[] x, int size, double step, @Const double[] weights, int count, double width);

  @Name("sluice::jni::hinge")
  @CriticalRegion
  @NoException
  private static native void hingeIn(
      double[] x, int size, double step, @Const double[] weights, int count);

  @Name("sluice::jni::shrink_groups")
  @CriticalRegion
  @NoException
  private static native void shrinkGroupsIn(
      double[] x, int size, @Const int[] start, int count, double threshold);

  @Name("sluice::prox::level")
  private static native double levelOf(
      @Const @Span double[] x, @Cast("bool") boolean ofMagnitudes, double total);

  @Name("sluice::prox::total_variation")
  private static native void totalVariationOf(@Span double[] x, double step);

  @Name("sluice::prox::shrink_singular_values")
  private static native double shrinkSingularValuesOf(
      @Const @ByRef NativeLoader.Blas blas,
      @Span double[] x,
      int rows,
      int columns,
      double threshold);

  @Name("sluice::prox::clip_eigenvalues")
  private static native void clipEigenvaluesOf(
      @Const @ByRef NativeLoader.Blas blas, @Span double[] x, int order);
}
