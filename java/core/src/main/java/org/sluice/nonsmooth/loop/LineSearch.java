package org.sluice.nonsmooth.loop;

/** Finds the next centre, and the point of the next cuts. */
@FunctionalInterface
public interface LineSearch {
  Step along(Bundle bundle, Direction direction);

  /** Evaluates the whole step once, and takes it if it gives this share of the predicted fall. */
  static LineSearch wholeStep(double share) {
    return (bundle, direction) -> {
      Trial trial = bundle.evaluate(direction, 1);
      double rise = bundle.rise(trial);
      return rise <= share * direction.predicted && rise < 0
          ? new Step(trial, trial, 1)
          : new Step(bundle.centre(), trial, 0);
    };
  }
}
