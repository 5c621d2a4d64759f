package org.sluice.linalg;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An operator made of a user's functions. */
record MatrixFree(
    int rows,
    int columns,
    BiConsumer<double[], double[]> product,
    @Nullable BiConsumer<double[], double[]> transposed)
    implements LinearOperator {
  @Override
  public void apply(double[] x, double[] result) {
    Operands.require(this, x, result);
    product.accept(x, result);
  }

  @Override
  public void applyTransposed(double[] y, double[] result) {
    Operands.requireTransposed(this, y, result);
    if (transposed == null) {
      LinearOperator.super.applyTransposed(y, result);
    } else {
      transposed.accept(y, result);
    }
  }
}
