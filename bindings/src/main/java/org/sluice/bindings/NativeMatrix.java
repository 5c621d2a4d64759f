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

/** A matrix of data in native memory. */
@Platform(include = "sluice/data_matrix.hpp")
final class NativeMatrix implements MatrixKernel {
  @Name("sluice::DataMatrix")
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

    /** Reads the array in place. The collector waits meanwhile, so this only copies. */
    @CriticalRegion
    @NoException
    native void assign(@Const double[] value);

    native void times(@Const @Span double[] x, @Span double[] result);

    @Name("transpose_times")
    native void transposeTimes(@Const @Span double[] y, @Span double[] result);

    native void select(
        @Const @Span int[] columns, @Const @Span double[] rowWeights, @Span double[] diagonal);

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

  private final MatrixChecks checks;
  private final Handle<Peer> handle;

  NativeMatrix(NativeContext context, StoredMatrix matrix) {
    checks = new MatrixChecks(matrix);
    handle = context.own(new Peer(context.peer(), matrix), NativeMatrix::delete);
    handle.get().assign(matrix.value);
  }

  @Override
  public void times(double[] x, double[] result) {
    checks.product(x, result);
    handle.get().times(x, result);
  }

  @Override
  public void transposeTimes(double[] y, double[] result) {
    checks.product(result, y);
    handle.get().transposeTimes(y, result);
  }

  @Override
  public double[] select(int[] columns, double[] rowWeights) {
    checks.select(columns, rowWeights);
    double[] diagonal = new double[columns.length];
    handle.get().select(columns, rowWeights, diagonal);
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
