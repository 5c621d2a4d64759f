package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathSchur;

/** The Newton system of a master problem over paths, with a dense or a sparse factor. */
@Platform(include = "sluice/path_schur.hpp")
final class NativePathSchur implements PathSchur {
  @Name("sluice::PathSchur")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, PathColumns matrix) {
      allocate(
          context, matrix.blockStart, matrix.entryStart, matrix.link, matrix.value, matrix.links);
    }

    @NoDeallocator
    private native void allocate(
        @ByRef NativeContext.Peer context,
        @Const @Span int[] blockStart,
        @Const @Span int[] entryStart,
        @Const @Span int[] link,
        @Const @Span double[] value,
        int links);

    @Name("subtract_products")
    native void subtractProducts(
        @Const @Span double[] x,
        @Const @Span double[] y,
        @Span double[] byRow,
        @Span double[] byColumn);

    native void factorize(@Const @Span double[] curvature);

    native void solve(
        @Const @Span double[] force,
        @Const @Span double[] residual,
        @Const @Span double[] tolerance,
        @Span double[] dx,
        @Span double[] dy);
  }

  private static native void delete(Peer peer);

  private final PathColumns matrix;
  private final Handle<Peer> handle;

  NativePathSchur(NativeContext context, PathColumns matrix) {
    this.matrix = matrix;
    handle = context.own(new Peer(context.peer(), matrix), NativePathSchur::delete);
  }

  @Override
  public void subtractProducts(double[] x, double[] y, double[] byRow, double[] byColumn) {
    matrix.checkProducts(x, y, byRow, byColumn);
    handle.get().subtractProducts(x, y, byRow, byColumn);
  }

  @Override
  public void factorize(double[] curvature) {
    matrix.checkCurvature(curvature);
    handle.get().factorize(curvature);
  }

  @Override
  public void solve(
      double[] force, double[] residual, double[] tolerance, double[] dx, double[] dy) {
    matrix.checkSolve(force, residual, tolerance, dx, dy);
    handle.get().solve(force, residual, tolerance, dx, dy);
  }

  @Override
  public void close() {
    handle.close();
  }
}
