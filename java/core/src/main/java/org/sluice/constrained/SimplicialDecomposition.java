package org.sluice.constrained;

import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Standing;
import org.sluice.constrained.engine.Hull;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * Simplicial decomposition, for a smooth function over a set, or plus a second function, that is
 * known by a {@link LinearOracle}. Each iteration adds the oracle's point for the gradient, and
 * minimizes over the mixes of the points so far. It has a lower bound, and ends finitely on a
 * polytope. Immutable. The default limit is 10,000 iterations.
 */
public final class SimplicialDecomposition {
  private static final int ITERATION_BUDGET = 10_000;

  /** The mix is found to this share of the gap. */
  private static final double GAP_SHARE = 1e-2;

  private final int most;

  private SimplicialDecomposition(int most) {
    this.most = most;
  }

  /** Returns the method that keeps every point with a share in the mix. */
  public static SimplicialDecomposition create() {
    return new SimplicialDecomposition(Integer.MAX_VALUE);
  }

  /**
   * Returns the method that merges the points of least weight, to keep at most so many. With 1 it
   * is Frank and Wolfe's.
   */
  public static SimplicialDecomposition restricted(int points) {
    return new SimplicialDecomposition(
        Sizes.requireBetween("points", points, 1, Integer.MAX_VALUE));
  }

  private static final class Vertex implements Hull.Point<Vertex> {
    private final double[] vector;
    private final double cost;

    Vertex(double[] vector, double cost) {
      this.vector = Vectors.finiteCopy("an oracle's point", vector);
      this.cost = Parameters.finite("an oracle's value", cost);
    }

    static Vertex of(LinearOracle oracle, double[] slope) {
      double[] point = new double[slope.length];
      double cost = oracle.minimize(slope.clone(), point);
      return new Vertex(point, cost);
    }

    @Override
    public double[] vector() {
      return vector;
    }

    @Override
    public double cost() {
      return cost;
    }

    @Override
    public Vertex combine(double ownShare, Vertex other, double otherShare) {
      return new Vertex(
          Vectors.plus(Vectors.times(ownShare, vector), otherShare, other.vector),
          ownShare * cost + otherShare * other.cost);
    }
  }

  /**
   * Minimizes a function, starting from the oracle's point for the gradient at a guess, which need
   * not be in the set. The objective counts the second function as the mix of its values, which is
   * never too low.
   *
   * @throws IllegalArgumentException if the smooth function or its gradient is not finite at those
   *     two points
   */
  public Minimum minimize(
      Smooth function, LinearOracle oracle, double[] guess, SolveOptions options) {
    return Standing.run(
        "simplicial",
        options,
        ITERATION_BUDGET,
        guess,
        loop -> run(function, oracle, guess.clone(), loop));
  }

  private Status run(Smooth function, LinearOracle oracle, double[] guess, Standing loop) {
    double[] gradient = new double[guess.length];
    Parameters.finite("the function at the guess", function.evaluate(guess, gradient));
    var hull = new Hull<>(Vertex.of(oracle, gradient), most);
    double bound = Double.NEGATIVE_INFINITY;
    while (true) {
      Vertex here = hull.mix();
      double value =
          Parameters.finite(
                  "the function at the oracle's first point",
                  function.evaluate(here.vector, gradient))
              + here.cost;
      Vectors.requireFinite("the gradient at the oracle's first point", gradient, gradient.length);
      Vertex next = Vertex.of(oracle, gradient);
      double promise =
          Vectors.dot(gradient, Vectors.plus(here.vector, -1, next.vector)) + here.cost - next.cost;
      bound = Math.max(bound, value - promise);
      loop.report(here.vector, value, bound, 0, promise);
      if (value - bound <= loop.tolerance(value)) {
        return Status.CONVERGED;
      }
      loop.next();
      hull.add(next);
      if (!hull.minimize(function, GAP_SHARE * loop.tolerance(value), loop.session.driver::poll)) {
        return Status.STALLED;
      }
    }
  }
}
