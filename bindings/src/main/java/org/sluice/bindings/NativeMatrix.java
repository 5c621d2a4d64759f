package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.composite.MatrixChecks;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Products read Java's own array, while the collector waits for that one pass: a copy would take as
 * long as thirty. Only columns that are selected are copied, since the work on them is long.
 */
@Platform(include = "matrix_kernels.hpp")
final class NativeMatrix implements MatrixKernel {
  @Name("sluice::jni::LentMatrix")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, StoredMatrix matrix) {
      allocate(context, matrix.rows, matrix.start, matrix.index);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        int rows,
        @Const @Span int[] start,
        @Const @Span int[] index);

    @CriticalRegion
    @NoException
    @Name("try_times")
    native boolean times(@Const double[] value, @Const double[] x, double[] result);

    @CriticalRegion
    @NoException
    @Name("try_transpose_times")
    native boolean transposeTimes(@Const double[] value, @Const double[] y, double[] result);

    @CriticalRegion
    @NoException
    @Name("try_squares")
    native boolean squares(@Const double[] value, double[] result);

    @CriticalRegion
    @NoException
    @Name("try_select")
    native boolean select(
        @Const double[] value,
        @Const int[] columns,
        int count,
        @Const double[] rowWeights,
        double[] diagonal);

    native int sweep(
        @Span double[] x,
        @Span double[] dual,
        @Const @Span double[] penalty,
        double l1,
        double l2,
        double tolerance,
        int mostSweeps);

    @Name("form_gram")
    native void formGram();

    @Name("gram_times")
    native void gramTimes(@Const @Span double[] x, @Span double[] result);

    @Name("solve_face")
    native void solveFace(
        @Const @Span int[] face, @Const @Span double[] diagonal, @Span double[] rhs);
  }

  private static native void delete(Peer peer);

  private final StoredMatrix matrix;
  private final MatrixChecks checks;
  private final Handle<Peer> handle;

  NativeMatrix(NativeContext context, StoredMatrix matrix) {
    checks = new MatrixChecks(matrix);
    handle = context.own(new Peer(context.peer(), matrix), NativeMatrix::delete);
    this.matrix = matrix;
  }

  /** The native state may then be half changed, and so is given up. */
  private void require(boolean succeeded) {
    if (!succeeded) {
      close();
      throw new OutOfMemoryError("a native kernel ran out of memory or threads");
    }
  }

  @Override
  public void times(double[] x, double[] result) {
    checks.product(x, result);
    require(handle.get().times(matrix.value, x, result));
  }

  @Override
  public void transposeTimes(double[] y, double[] result) {
    checks.product(result, y);
    require(handle.get().transposeTimes(matrix.value, y, result));
  }

  @Override
  public double[] squares() {
    double[] squares = new double[matrix.columns];
    require(handle.get().squares(matrix.value, squares));
    return squares;
  }

  @Override
  public double[] select(int[] columns, double[] rowWeights) {
    checks.select(columns, rowWeights);
    double[] diagonal = new double[columns.length];

    require(handle.get().select(matrix.value, columns, columns.length, rowWeights, diagonal));
    return diagonal;
  }

  @Override
  public int sweep(
      double[] x,
      double[] dual,
      double[] penalty,
      double l1,
      double l2,
      double tolerance,
      int mostSweeps) {
    checks.sweep(x, dual, penalty);
    return handle.get().sweep(x, dual, penalty, l1, l2, tolerance, mostSweeps);
  }

  @Override
  public void formGram() {
    checks.formGram(handle.get()::formGram);
  }

  @Override
  public void gramTimes(double[] x, double[] result) {
    checks.gramTimes(x, result);
    handle.get().gramTimes(x, result);
  }

  @Override
  public void solveFace(int[] face, double[] diagonal, double[] rhs) {
    checks.solveFace(face, diagonal, rhs);
    handle.get().solveFace(face, diagonal, rhs);
  }

  @Override
  public void close() {
    handle.close();
  }
}
