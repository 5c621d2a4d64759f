package org.sluice.linalg;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.internal.Driver;
import org.sluice.internal.Vectors;
import org.sluice.kernel.reference.ConjugateGradientLoop;

/**
 * Solves {@code A x = b} for a symmetric positive definite operator, by the preconditioned
 * conjugate gradients of Hestenes and Stiefel. The number of iterations grows as the square root of
 * the preconditioned condition number, and each applies A and the preconditioner once.
 *
 * <pre>{@code
 * LinearSolution solution =
 *     ConjugateGradients.create()
 *         .withPreconditioner(ConjugateGradients.jacobi(a.diagonal()))
 *         .solve(a, b, SolveOptions.defaults().withGap(1e-10));
 * }</pre>
 *
 * <p>The options' gap is the tolerance on {@code |b - A x| / |b|}, which the listener hears as the
 * infeasibility. Limits and interrupts take hold between iterations. Everything runs on the calling
 * thread, whatever the backend. Instances are immutable, and as thread-safe as their operators.
 */
public final class ConjugateGradients {
  /** Exact arithmetic needs one iteration for each unknown; rounding delays that by some factor. */
  private static final long ITERATIONS_PER_UNKNOWN = 10;

  /** Tiny ill-conditioned systems are delayed by more, and cost nothing. */
  private static final long SPARE_ITERATIONS = 1000;

  /** A restart that leaves more than this share of the true residual has met the rounding floor. */
  private static final double RESTART_PROGRESS = 0.9;

  private final @Nullable LinearOperator preconditioner;

  private ConjugateGradients(@Nullable LinearOperator preconditioner) {
    this.preconditioner = preconditioner;
  }

  /** Returns the method with no preconditioner. */
  public static ConjugateGradients create() {
    return new ConjugateGradients(null);
  }

  /** Returns the method with a symmetric positive definite approximation of A's inverse. */
  public ConjugateGradients withPreconditioner(LinearOperator approximateInverse) {
    return new ConjugateGradients(requireNonNull(approximateInverse, "approximateInverse"));
  }

  /**
   * Returns the preconditioner that divides by A's diagonal, which undoes bad scaling.
   *
   * @throws IllegalArgumentException if an entry is not positive and finite
   */
  public static LinearOperator jacobi(double[] diagonal) {
    double[] divisors = diagonal.clone();
    for (int i = 0; i < divisors.length; i++) {
      if (!(divisors[i] > 0 && Double.isFinite(divisors[i]))) {
        throw new IllegalArgumentException(
            "diagonal[" + i + "] is " + divisors[i] + ", but must be positive and finite");
      }
    }
    return LinearOperator.square(
        divisors.length,
        (x, result) -> {
          for (int i = 0; i < divisors.length; i++) {
            result[i] = x[i] / divisors[i];
          }
        });
  }

  /** Solves from a start of zero. */
  public LinearSolution solve(LinearOperator a, double[] b, SolveOptions options) {
    return solve(a, b, new double[b.length], options);
  }

  /**
   * Solves from a given start. Without an iteration limit in the options, the limit is 1000 plus
   * ten for each unknown.
   *
   * @throws IllegalArgumentException if the shapes disagree, or a vector has an entry that is not
   *     finite
   */
  public LinearSolution solve(LinearOperator a, double[] b, double[] start, SolveOptions options) {
    int order = a.rows();
    requireSquare("the operator", a, order);
    if (preconditioner != null) {
      requireSquare("the preconditioner", preconditioner, order);
    }
    Vectors.requireFinite("b", b, order);
    Vectors.requireFinite("start", start, order);
    long budget = Math.min(Integer.MAX_VALUE, SPARE_ITERATIONS + ITERATIONS_PER_UNKNOWN * order);
    try (var driver = new Driver(options, (int) budget)) {
      double largest = Vectors.largestMagnitude(b);
      if (largest == 0) {
        return new LinearSolution(Status.CONVERGED, new double[order], 0, 0, driver.elapsed());
      }
      // With b near 1, the squares in the inner products neither overflow nor vanish.
      int exponent = Math.getExponent(largest);
      double[] scaledB = Vectors.scaled(b, -exponent);
      double[] scaledX = Vectors.scaled(start, -exponent);
      Status stop = iterate(a, scaledB, scaledX, options.gap(), driver);
      double[] x = Vectors.scaled(scaledX, exponent);
      double residual = trueResidual(a, scaledB, Vectors.scaled(x, -exponent));
      Status status = residual <= options.gap() ? Status.CONVERGED : stop;
      return new LinearSolution(status, x, residual, driver.iterations(), driver.elapsed());
    }
  }

  /**
   * Improves x until nothing is left to do, and returns the status that holds if that was not
   * enough. The loop's residual drifts from the true one, so it is restarted when the two disagree.
   */
  private Status iterate(LinearOperator a, double[] b, double[] x, double gap, Driver driver) {
    double size = Vectors.norm(b);
    double atLastStart = Double.POSITIVE_INFINITY;
    try {
      while (true) {
        var loop = new ConjugateGradientLoop(a::apply, this::precondition, b, x);
        double residual = Vectors.norm(loop.residual()) / size;
        if (residual <= gap || !(residual < RESTART_PROGRESS * atLastStart)) {
          return Status.STALLED;
        }
        atLastStart = residual;
        while (residual > gap) {
          driver.beginIteration();
          if (!loop.step()) {
            return Status.STALLED;
          }
          residual = Vectors.norm(loop.residual()) / size;
          driver.report(Double.NaN, Double.NaN, residual);
        }
      }
    } catch (CancellationException stop) {
      return driver.stopStatus(stop);
    }
  }

  private void precondition(double[] residual, double[] result) {
    if (preconditioner == null) {
      System.arraycopy(residual, 0, result, 0, result.length);
    } else {
      preconditioner.apply(residual, result);
    }
  }

  private static double trueResidual(LinearOperator a, double[] b, double[] x) {
    double[] residual = a.times(x);
    for (int i = 0; i < b.length; i++) {
      residual[i] -= b[i];
    }
    return Vectors.norm(residual) / Vectors.norm(b);
  }

  private static void requireSquare(String name, LinearOperator operator, int order) {
    if (operator.rows() != order || operator.columns() != order) {
      throw new IllegalArgumentException(
          "%s is %d x %d, but must be %d x %d"
              .formatted(name, operator.rows(), operator.columns(), order, order));
    }
  }
}
