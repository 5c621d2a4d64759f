package org.sluice.nonsmooth.steps;

import java.util.function.IntToDoubleFunction;
import org.sluice.internal.Parameters;

/** Sizes or lengths that are fixed in advance. */
public final class Schedule implements Stepper {
  private final IntToDoubleFunction amount;
  private final boolean isLength;
  private final int patience;
  private double best = Double.POSITIVE_INFINITY;
  private int sinceBest;

  public Schedule(IntToDoubleFunction amount, boolean isLength, int patience) {
    this.amount = amount;
    this.isLength = isLength;
    this.patience = patience;
  }

  @Override
  public double size(Situation now) {
    sinceBest = now.value() < best || returnsToBest() ? 0 : sinceBest + 1;
    best = Math.min(best, now.value());
    return sizeForConstraint(now);
  }

  @Override
  public double sizeForConstraint(Situation now) {
    double given = Parameters.positive("a step", amount.applyAsDouble(now.iteration()));
    return isLength ? given / now.norm() : given;
  }

  @Override
  public boolean returnsToBest() {
    return sinceBest >= patience;
  }
}
