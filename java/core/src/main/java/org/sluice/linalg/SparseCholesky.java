package org.sluice.linalg;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.internal.Driver;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.SparseCholeskyKernel;

/**
 * Solves {@code A x = b} for sparse symmetric positive definite matrices of one pattern, by the
 * factorization {@code P A P' = L L'}. Analyze the pattern once, factorize each matrix, and solve
 * for each right-hand side:
 *
 * <pre>{@code
 * try (SparseCholesky cholesky = SparseCholesky.analyze(a, SolveOptions.defaults())) {
 *   cholesky.factorize(a);
 *   double[] x = cholesky.solve(b);
 * }
 * }</pre>
 *
 * <p>The permutation P keeps L sparse; it comes from a greedy minimum degree or fill order, or from
 * nested dissection. A factorization takes time in proportion to the sum of the squares of L's
 * column counts, and a solve to its {@link #nonzeros}.
 *
 * <p>Of the {@link SolveOptions}, the backend, the threads and the time limit apply; the limit
 * holds for each analysis or factorization by itself. One that runs out of time, or whose thread is
 * interrupted, closes this object and throws {@link CancellationException}.
 *
 * <p>An instance is for one thread at a time. It holds native memory and threads until it is
 * closed, and any use after that is an {@link IllegalStateException}.
 */
public final class SparseCholesky implements AutoCloseable {
  /**
   * Below these sizes a call ends well within a second on any backend, and starting a thread to
   * watch the clock would be a noticeable part of it.
   */
  private static final int WATCHED_ENTRIES = 10_000;

  private static final double WATCHED_FLOPS = 1e7;

  private final SolveOptions options;
  private final LowerTriangle triangle;
  private final Kernels kernels;
  private final SparseCholeskyKernel kernel;
  private final double flops;
  private boolean factorized;
  private boolean closed;

  private SparseCholesky(
      LowerTriangle triangle, int factorizations, SolveOptions options, Kernels kernels) {
    this.options = options;
    this.triangle = triangle;
    this.kernels = kernels;
    this.kernel =
        stoppably(
            triangle.rows.length >= WATCHED_ENTRIES,
            () ->
                kernels.sparseCholesky(
                    triangle.order(),
                    triangle.rows,
                    triangle.columns,
                    Ordering.AUTOMATIC,
                    factorizations));
    this.flops = kernel.flops();
  }

  /**
   * Analyzes a pattern for one factorization or a few. The values are not read.
   *
   * @throws IllegalArgumentException if the matrix is not square
   * @throws org.sluice.BackendUnavailableException if a backend asked for by name can't load
   */
  public static SparseCholesky analyze(SparseMatrix pattern, SolveOptions options) {
    return analyze(pattern, 1, options);
  }

  /**
   * Analyzes a pattern, and searches for a sparser factor as long as the planned work repays it.
   *
   * @param factorizations about how many will follow; not a limit
   * @throws IllegalArgumentException if the matrix is not square
   * @throws org.sluice.BackendUnavailableException if a backend asked for by name can't load
   */
  public static SparseCholesky analyze(
      SparseMatrix pattern, int factorizations, SolveOptions options) {
    Sizes.requireBetween("factorizations", factorizations, 1, Integer.MAX_VALUE);
    var triangle = new LowerTriangle(pattern);
    Kernels kernels = Backends.open(options.backend(), options.threads());
    try {
      return new SparseCholesky(triangle, factorizations, options, kernels);
    } catch (RuntimeException | Error failure) {
      kernels.close();
      throw failure;
    }
  }

  /**
   * Factorizes a matrix, in place of any earlier one. After a failure there is no factor to solve
   * with, but another matrix may be tried.
   *
   * @throws NotPositiveDefiniteException if a pivot is at most {@code order x 2^-52} times its
   *     diagonal entry, where rounding can hide its sign
   * @throws IllegalArgumentException if the pattern is not the analyzed one, or the matrix is not
   *     symmetric up to rounding
   */
  public void factorize(SparseMatrix matrix) {
    int[] replaced = factorizeGuarded(matrix, triangle.order() * Math.ulp(1.0));
    if (replaced.length > 0) {
      factorized = false;
      throw new NotPositiveDefiniteException(replaced[0]);
    }
  }

  /**
   * Factorizes a matrix that may be singular, such as a graph's Laplacian.
   *
   * <p>A row's pivot is what elimination has left of its diagonal entry. If that is not positive,
   * or at most {@code tolerance} times the entry, the pivot is replaced: the row's unknown solves
   * to zero, and the others as in the system without that row and column. For a positive
   * semidefinite matrix and a right-hand side in its range, this is a solution of the whole system.
   *
   * @param tolerance at least 0 and below 1; 1e-10 finds the dependent rows of a well-scaled matrix
   * @return the rows whose pivots were replaced, ascending
   * @throws IllegalArgumentException if the pattern is not the analyzed one, or the matrix is not
   *     symmetric up to rounding
   */
  public int[] factorizeGuarded(SparseMatrix matrix, double tolerance) {
    requireOpen();
    factorized = false;
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "tolerance is " + tolerance + ", but must be at least 0 and below 1");
    }
    double[] values = triangle.values(matrix);
    int[] replaced = stoppably(flops >= WATCHED_FLOPS, () -> kernel.factorize(values, tolerance));
    factorized = true;
    return replaced;
  }

  /**
   * Returns the solution of {@code A x = b}, for the matrix factorized last.
   *
   * @throws IllegalArgumentException if {@code b} has the wrong length, or an entry that is not
   *     finite
   * @throws IllegalStateException if no factorization has been made, or the last one failed
   */
  public double[] solve(double[] b) {
    requireOpen();
    if (!factorized) {
      throw new IllegalStateException("solve needs a successful factorize first");
    }
    double[] x = b.clone();
    Vectors.requireFinite("b", x, triangle.order());
    kernel.solve(x);
    return x;
  }

  /**
   * Returns {@link #solve} as an operator, to precondition {@link ConjugateGradients} on a nearby
   * matrix. It follows later factorizations.
   */
  public LinearOperator inverse() {
    requireOpen();
    return LinearOperator.square(
        triangle.order(), (b, x) -> System.arraycopy(solve(b), 0, x, 0, x.length));
  }

  /**
   * Returns the number of nonzeros of L, with its diagonal; each takes 8 bytes or somewhat more.
   */
  public long nonzeros() {
    requireOpen();
    return kernel.nonzeros();
  }

  /** Returns the backend in use; never {@link Backend#AUTO}. */
  public Backend backend() {
    requireOpen();
    return kernels.backend();
  }

  /** Frees the factor and the threads. Closing again does nothing. */
  @Override
  public void close() {
    closed = true;
    kernel.close();
    kernels.close();
  }

  private <T> T stoppably(boolean takesLong, Supplier<T> work) {
    var driver = new Driver(options, 0);
    try {
      T result;
      try (driver) {
        driver.poll();
        if (takesLong) {
          driver.watch(kernels::cancel);
        }
        result = work.get();
      }
      driver.poll(); // The kernels may have been cancelled just as the work ended.
      return result;
    } catch (CancellationException stop) {
      closed = true;
      kernels.close();
      String status = driver.stopStatus(stop).name().toLowerCase(Locale.ROOT).replace('_', ' ');
      throw new CancellationException("sparse Cholesky was stopped and closed: " + status);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("this SparseCholesky is closed");
    }
  }
}
