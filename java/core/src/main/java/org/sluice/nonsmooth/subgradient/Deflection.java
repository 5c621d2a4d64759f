package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Search;

/** How a direction of the {@link SubgradientMethod} remembers earlier ones. Immutable. */
public final class Deflection {
  private static final Deflection NONE = heavyBall(0);

  /** The share of the last direction, given it and the new subgradient. */
  private final ToDoubleBiFunction<double[], double[]> memory;

  private final double newShare;
  private final double momentum;

  private Deflection(
      ToDoubleBiFunction<double[], double[]> memory, double newShare, double momentum) {
    this.memory = memory;
    this.newShare = newShare;
    this.momentum = momentum;
  }

  /** Takes the subgradient itself. */
  public static Deflection none() {
    return NONE;
  }

  /** Adds {@code beta} times the last move to each. Beta is at least 0 and below 1. */
  public static Deflection heavyBall(double beta) {
    return new Deflection((last, subgradient) -> 0, 1, requireShare(beta));
  }

  /**
   * Takes {@code 1 - beta} times the subgradient, plus {@code beta} times the last direction. Beta
   * is at least 0 and below 1.
   */
  public static Deflection filtered(double beta) {
    return new Deflection((last, subgradient) -> beta, 1 - requireShare(beta), 0);
  }

  /**
   * Removes {@code gamma} times the part of the subgradient that turns back on the last direction.
   * Gamma is from 0 to 2; Camerini, Fratta and Maffioli advise 1.5.
   */
  public static Deflection cameriniFrattaMaffioli(double gamma) {
    Parameters.require(gamma >= 0 && gamma <= 2, "gamma", gamma, "from 0 to 2");
    return new Deflection(
        (last, subgradient) ->
            Math.max(0, -gamma * Vectors.dot(last, subgradient) / Vectors.dot(last, last)),
        1,
        0);
  }

  private static double requireShare(double beta) {
    return Parameters.require(beta >= 0 && beta < 1, "beta", beta, "at least 0 and below 1");
  }

  boolean isNone() {
    return equals(NONE);
  }

  Move start(Search search) {
    return new Deflected(search);
  }

  private final class Deflected implements Move {
    /** A direction that has cancelled to this share of the subgradient would give a wild step. */
    private static final double VANISHED = 1e-8;

    private final Search search;
    private double @Nullable [] direction;
    private double @Nullable [] lastPoint;

    Deflected(Search search) {
      this.search = search;
    }

    @Override
    public double aim(double[] subgradient) {
      double[] next = subgradient;
      double share = direction == null ? 0 : memory.applyAsDouble(direction, subgradient);
      if (direction != null && share > 0) {
        next = Vectors.plus(Vectors.times(newShare, subgradient), share, direction);
        next = Vectors.norm(next) > VANISHED * Vectors.norm(subgradient) ? next : subgradient;
      }
      direction = next;
      return Vectors.norm(next);
    }

    @Override
    public double[] from(double[] point, double size) {
      double[] next = Vectors.plus(point, -size, requireNonNull(direction));
      if (momentum > 0 && lastPoint != null) {
        Vectors.add(next, momentum, Vectors.plus(point, -1, lastPoint));
      }
      lastPoint = point;
      return search.project(next);
    }

    @Override
    public void restart() {
      direction = null;
      lastPoint = null;
    }
  }
}
