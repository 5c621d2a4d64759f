package org.sluice.composite.engine;

/** The goal of a problem that has no dual at hand. */
public record SmallResidual(double gap) implements Goal {
  @Override
  public double distance(Move move, Point best) {
    return move.residual() / gap;
  }
}
