package org.sluice.kernel;

/** How a factorization finds its pivots. The unknown of a dropped pivot solves to zero. */
public enum Pivots {
  /** From the diagonal. A pivot of at most 1e-14 of its diagonal entry is dropped. */
  GUARDED,
  /**
   * For graph Laplacians: minus the sum of the pivot's column, with the diagonal ignored. Nothing
   * cancels, however widely the weights range. One pivot in each connected component is dropped.
   * Every node also leaks 1e-16 of its pivot to the ground, so that rounding error inside a
   * strongly joined cluster need not leave through the weak edges around it. So a solve ignores
   * edges that are 1e16 times weaker than the cluster that they leave.
   */
  LAPLACIAN
}
