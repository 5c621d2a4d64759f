package org.sluice.composite.schemes;

import java.util.function.DoubleSupplier;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.internal.Vectors;

/**
 * Gradient projection, with a share of the last move added: the methods of Bertsekas, <i>Convex
 * Optimization Theory</i>, chapter 6, and Beck and Teboulle's FISTA. A constant that is searched
 * for never falls.
 */
public final class Momentum implements Scheme.Stepper {
  private final Landscape landscape;
  private final DoubleSupplier shares;
  private final boolean looksAhead;
  private final boolean searches;
  private Point x;
  private Point before;
  private double lipschitz;

  /** If it looks ahead, it takes the gradient where the added share leads. */
  public Momentum(
      Landscape landscape,
      Point start,
      double lipschitz,
      boolean searches,
      DoubleSupplier shares,
      boolean looksAhead) {
    this.landscape = landscape;
    this.lipschitz = lipschitz;
    this.searches = searches;
    this.shares = shares;
    this.looksAhead = looksAhead;
    x = start;
    before = start;
  }

  /** (k - 1) / (k + 2), from k = 0. The first has no move to add. */
  public static DoubleSupplier optimalShares() {
    double[] k = {-1};
    return () -> ++k[0] == 0 ? 0 : (k[0] - 1) / (k[0] + 2);
  }

  public static DoubleSupplier fistaShares() {
    double[] t = {0};
    return () -> {
      double last = t[0];
      t[0] = (1 + Math.sqrt(1 + 4 * last * last)) / 2;
      return (last - 1) / t[0];
    };
  }

  @Override
  public Move next() {
    double share = shares.getAsDouble();
    Move move = looksAhead ? from(x.toward(before, -share)) : heavy(share);
    before = x;
    x = move.to();
    lipschitz = move.lipschitz();
    return move;
  }

  private Move from(Point ahead) {
    Point y = ahead.isFinite() ? ahead : x;
    return searches ? Move.searching(landscape, y, lipschitz, 2) : Move.of(landscape, y, lipschitz);
  }

  /**
   * A short move may be the turn of a swing. So the one that is told starts from the longer of the
   * last two.
   */
  private Move heavy(double share) {
    double[] next = Vectors.toward(x.x, before.x, -share);
    Vectors.add(next, -1 / lipschitz, x.gradient());
    Point to = landscape.proximal(next, 1 / lipschitz);
    boolean slows = Vectors.squaredDistance(x.x, to.x) < Vectors.squaredDistance(before.x, to.x);
    return new Move(slows ? before : x, to, lipschitz);
  }
}
