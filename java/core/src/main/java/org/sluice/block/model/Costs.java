package org.sluice.block.model;

import java.util.Arrays;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * The function {@code constant + linear . x + x . Q x / 2}. Q is kept as its diagonal, and both
 * triangles of the rest. Nobody changes the arrays.
 */
public final class Costs {
  public final double constant;
  public final double[] linear;
  public final double[] diagonal;
  public final StoredMatrix cross;

  public Costs(double constant, double[] linear, double[] diagonal, StoredMatrix cross) {
    this.constant = constant;
    this.linear = linear;
    this.diagonal = diagonal;
    this.cross = cross;
  }

  public static Costs linear(double[] linear) {
    return new Costs(
        0, linear, new double[linear.length], Matrices.zero(linear.length, linear.length));
  }

  public boolean isSeparable() {
    return cross.value.length == 0;
  }

  public boolean isLinear() {
    return isSeparable() && Vectors.largestMagnitude(diagonal) == 0;
  }

  public boolean isLinear(int column) {
    return diagonal[column] == 0 && cross.entries(column) == 0;
  }

  /** Returns an entry of Q x. */
  public double bend(int column, double[] x) {
    return diagonal[column] * x[column] + (isSeparable() ? 0 : cross.dot(column, x));
  }

  /** Returns Q, with each column's diagonal entry stored first. */
  public StoredMatrix hessian() {
    int[] start = new int[linear.length + 1];
    Arrays.setAll(start, j -> cross.start[j] + j);
    int[] index = new int[start[linear.length]];
    double[] value = new double[index.length];
    for (int j = 0; j < linear.length; j++) {
      index[start[j]] = j;
      value[start[j]] = diagonal[j];
      System.arraycopy(cross.index, cross.start[j], index, start[j] + 1, cross.entries(j));
      System.arraycopy(cross.value, cross.start[j], value, start[j] + 1, cross.entries(j));
    }
    return new StoredMatrix(linear.length, start, index, value);
  }

  public double value(double[] x) {
    var sum = new Sum();
    sum.add(constant);
    for (int j = 0; j < x.length; j++) {
      sum.add(x[j] * (linear[j] + bend(j, x) / 2));
    }
    return sum.value();
  }

  public Costs withLinear(double newConstant, double[] newLinear) {
    return new Costs(newConstant, newLinear, diagonal, cross);
  }

  public Costs times(double factor) {
    return new Costs(
        factor * constant,
        Vectors.times(factor, linear),
        Vectors.times(factor, diagonal),
        Matrices.map(cross, entry -> factor * entry));
  }

  /** Returns the function of z, where {@code x = scale z}. */
  public Costs scaled(double[] scale) {
    return new Costs(
        constant,
        Vectors.products(linear, scale),
        Vectors.products(Vectors.products(diagonal, scale), scale),
        Matrices.scaled(cross, scale, scale));
  }

  /** Returns the function of some columns, with the others at 0. */
  public Costs select(int[] columns) {
    return new Costs(
        constant,
        Vectors.select(linear, columns),
        Vectors.select(diagonal, columns),
        isSeparable()
            ? Matrices.zero(columns.length, columns.length)
            : Matrices.select(cross, columns, columns));
  }

  /** Adds columns with linear costs. */
  public Costs then(double[] more) {
    int count = linear.length + more.length;
    return new Costs(
        constant,
        Vectors.joined(linear, more),
        Arrays.copyOf(diagonal, count),
        Matrices.beside(cross, Matrices.zero(count, more.length)));
  }
}
