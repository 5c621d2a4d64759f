package org.sluice.nonsmooth.subgradient;

/** Polyak's rule. */
record KnownLevel(double knownMinimum) implements Level {
  @Override
  public double target(Situation now) {
    return knownMinimum;
  }
}
