package org.sluice.nonsmooth;

/**
 * A sum of functions, for {@link NonsmoothProblem#ofSum}. Several threads may evaluate different
 * components at once.
 */
public interface Components {
  /** Collects a sparse vector, which starts at 0. The method supplies it. */
  @FunctionalInterface
  interface Entries {
    /** Adds to an entry. */
    void add(int index, double value);
  }

  /** Returns the number of components, which is at least 1 and never changes. */
  int count();

  /** Returns a component's value, and adds up one of its subgradients. Don't change the point. */
  double evaluate(int component, double[] point, Entries subgradient);

  /**
   * Does any work that components share. It is called alone, before they are evaluated at a point.
   */
  default void prepare(double[] point) {}
}
