/**
 * Sparse matrices, and two ways to solve {@code A x = b} for a symmetric positive definite A.
 *
 * <p>Build a {@link org.sluice.linalg.SparseMatrix}. {@link org.sluice.linalg.SparseCholesky}
 * solves to rounding error, and is the choice whenever its factor fits in memory, above all for
 * many right-hand sides or many matrices of one pattern. {@link
 * org.sluice.linalg.ConjugateGradients} needs only products with a {@link
 * org.sluice.linalg.LinearOperator}.
 *
 * <p>Rows and columns count from 0. Arrays that go in are never changed or kept, and those that
 * come out are the caller's own, except where a parameter is documented as the place for a result.
 */
package org.sluice.linalg;
