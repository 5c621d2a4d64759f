package org.sluice.nonsmooth;

/**
 * The subproblems into which a problem falls once its linking rows are priced. Several threads may
 * solve different blocks at once. Implement it for a {@link LagrangianProblem}.
 */
public interface Blocks {
  /**
   * Collects a block's solution. Each method adds to what is there.
   *
   * <p>Only Sluice implements this interface, which may gain methods.
   */
  interface Solution {
    /** Adds to the cost, without the prices. */
    void cost(double amount);

    /** Adds to a linking row's left side. */
    void use(int row, double amount);

    /**
     * Adds to a variable, if its value is wanted in the recovered point. Number the variables of
     * all blocks together, from 0 and without large gaps.
     */
    void set(int variable, double value);
  }

  /** Returns the number of blocks, which is at least 1 and never changes. */
  int count();

  /**
   * Writes a solution of a block that minimizes its cost plus the prices times what it uses. There
   * must always be one. Don't change the prices.
   */
  void solve(int block, double[] prices, Solution solution);

  /** Does any work that blocks share. It is called alone, before they are solved at some prices. */
  default void prepare(double[] prices) {}
}
