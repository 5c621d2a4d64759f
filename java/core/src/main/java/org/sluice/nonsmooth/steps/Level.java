package org.sluice.nonsmooth.steps;

/** A rule that steps to where the linearization meets a target. */
public interface Level extends Stepper {
  /** Returns the target, which is below the value. It is asked once in each feasible iteration. */
  double target(Situation now);

  @Override
  default double size(Situation now) {
    return Math.max(0, now.value() - target(now)) / (now.norm() * now.norm());
  }
}
