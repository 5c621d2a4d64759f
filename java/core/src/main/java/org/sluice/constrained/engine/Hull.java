package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sluice.composite.ProjectedNewton;
import org.sluice.composite.Simplices;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.linalg.LinearOperator;

/**
 * The master of simplicial decomposition: some points, and the mix of them that minimizes a smooth
 * function plus their own costs.
 */
public final class Hull<P extends Hull.Point<P>> {
  /** A point, with whatever it stands for. */
  public interface Point<P> {
    double[] vector();

    double cost();

    /** Returns {@code ownShare this + otherShare other}. */
    P combine(double ownShare, P other, double otherShare);
  }

  private static final int MOST_STEPS = 100;

  private final int most;
  private final List<P> points = new ArrayList<>();
  private double[] weights = {1};

  /** It keeps at most so many points, and one that is new. */
  public Hull(P first, int most) {
    this.most = most;
    points.add(first);
  }

  /**
   * Drops the points with no weight, merges the lightest while there are too many, and adds one.
   * The mix stays as it is.
   */
  public void add(P point) {
    List<Integer> order =
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -weights[i]))
            .toList();
    List<P> kept = new ArrayList<>(order.stream().map(points::get).toList());
    double[] shares = order.stream().mapToDouble(i -> weights[i]).toArray();
    for (int last = shares.length - 1; last >= most; last--) {
      double both = shares[last - 1] + shares[last];
      kept.set(
          last - 1,
          kept.get(last - 1)
              .combine(shares[last - 1] / both, kept.remove(last), shares[last] / both));
      shares[last - 1] = both;
    }
    weights = Vectors.joined(Arrays.copyOf(shares, kept.size()), new double[1]);
    points.clear();
    points.addAll(kept);
    points.add(point);
  }

  public P mix() {
    P mix = points.get(0).combine(weights[0], points.get(0), 0);
    for (int i = 1; i < weights.length; i++) {
      mix = weights[i] > 0 ? mix.combine(1, points.get(i), weights[i]) : mix;
    }
    return mix;
  }

  /**
   * Takes projected Newton steps until no point promises more than this, and tells whether it has
   * moved.
   */
  public boolean minimize(Smooth function, double enough, Runnable poll) {
    Smooth ofWeights = new Mixed(function, poll);
    double[] first = weights;
    double[] slopes = new double[weights.length];
    for (int step = 0; step < MOST_STEPS; step++) {
      ofWeights.evaluate(weights, slopes);
      if (Vectors.dot(weights, slopes) - Arrays.stream(slopes).min().orElseThrow() <= enough) {
        break;
      }
      double[] next =
          ProjectedNewton.create().step(ofWeights, Simplices.simplex(weights.length, 1), weights);
      if (Vectors.largestMagnitude(Vectors.plus(next, -1, weights)) <= Math.ulp(1.0)) {
        break;
      }
      weights = next;
    }
    return !Arrays.equals(first, weights);
  }

  /** The points count from the first mix, since their differences are small beside them. */
  private final class Mixed implements Smooth {
    private final Smooth function;
    private final Runnable poll;
    private final double[] origin =
        combination(weights, points.stream().map(Point::vector).toList());
    private final List<double[]> offsets =
        points.stream().map(point -> Vectors.plus(point.vector(), -1, origin)).toList();
    private final double[] costs = points.stream().mapToDouble(Point::cost).toArray();

    Mixed(Smooth function, Runnable poll) {
      this.function = function;
      this.poll = poll;
    }

    private double[] at(double[] shares) {
      return combination(shares, points.stream().map(Point::vector).toList());
    }

    @Override
    public double evaluate(double[] shares, double[] slopes) {
      poll.run();
      double[] gradient = new double[origin.length];
      double value = function.evaluate(at(shares), gradient);
      Arrays.setAll(slopes, i -> costs[i] + Vectors.dot(offsets.get(i), gradient));
      return value + Vectors.dot(costs, shares);
    }

    @Override
    public Optional<LinearOperator> hessian(double[] shares) {
      return function
          .hessian(at(shares))
          .map(
              bend ->
                  LinearOperator.square(
                      shares.length,
                      (move, result) -> {
                        double[] bent = bend.times(combination(move, offsets));
                        Arrays.setAll(result, i -> Vectors.dot(offsets.get(i), bent));
                      }));
    }

    @Override
    public Optional<double[]> hessianDiagonal(double[] shares) {
      return function
          .hessianDiagonal(at(shares))
          .map(
              bend ->
                  offsets.stream()
                      .mapToDouble(offset -> Vectors.dot(offset, Vectors.products(bend, offset)))
                      .toArray());
    }
  }

  private static double[] combination(double[] shares, List<double[]> vectors) {
    double[] sum = new double[vectors.get(0).length];
    for (int i = 0; i < shares.length; i++) {
      Vectors.add(sum, shares[i], vectors.get(i));
    }
    return sum;
  }
}
