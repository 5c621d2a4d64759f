package org.sluice.nonsmooth.engine;

import org.sluice.internal.SparseSum;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.Oracle;

/** Where one thread's terms write, and where what they write is checked. */
public final class Slate implements Components.Entries, Blocks.Solution {
  /** The payload's entry for the cost. The variables follow it. */
  public static final int COST = 0;

  public final SparseSum slope = new SparseSum();
  public final SparseSum payload = new SparseSum();

  private final int dimension;
  private double[] prices = new double[0];
  private double pricedCost;

  public Slate(int dimension) {
    this.dimension = dimension;
  }

  /** The oracle gets a copy of the point, so no change to it does harm. */
  double evaluate(Oracle oracle, double[] point) {
    double[] dense = new double[dimension];
    double value = oracle.evaluate(point.clone(), dense);
    for (int i = 0; i < dimension; i++) {
      if (dense[i] != 0) {
        add(i, dense[i]);
      }
    }
    return value;
  }

  /** Returns the block's term of the function to minimize, which is minus the bound. */
  double solve(Blocks blocks, int block, double[] at) {
    prices = at;
    pricedCost = 0;
    blocks.solve(block, at, this);
    return -pricedCost;
  }

  @Override
  public void add(int index, double value) {
    check("the subgradient's entry", index, dimension, value);
    slope.add(index, value);
  }

  @Override
  public void cost(double amount) {
    pricedCost += amount;
    payload.add(COST, amount);
  }

  @Override
  public void use(int row, double amount) {
    check("the use of row", row, dimension, amount);
    pricedCost += prices[row] * amount;
    slope.add(row, -amount);
  }

  @Override
  public void set(int variable, double value) {
    check("variable", variable, Integer.MAX_VALUE - 16, value);
    payload.add(COST + 1 + variable, value);
  }

  private static void check(String what, int index, int count, double value) {
    if (index < 0 || index >= count) {
      throw new Fault("gave " + what + " " + index + ", which is not from 0 to " + (count - 1));
    }
    if (!(Math.abs(value) <= Fault.LARGEST)) {
      throw new Fault("gave " + value + " as " + what + " " + index + Fault.advice(value));
    }
  }
}
