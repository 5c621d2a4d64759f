package org.sluice.nonsmooth.steps;

/** Polyak's rule. */
public record KnownLevel(double knownMinimum) implements Level {
  @Override
  public double target(Situation now) {
    return knownMinimum;
  }
}
