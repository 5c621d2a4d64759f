package org.sluice.nonsmooth.descent;

import java.util.Optional;
import org.sluice.Status;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Control;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Step;

/** What the book's controls share. The gap of the options is its absolute tolerance, epsilon_s. */
abstract class DescentControl implements Control {
  /** Phase I has settled on an infeasible point once w is this share of the violation. */
  private static final double SETTLED = 1e-9;

  final Search search;
  final Descent settings;
  final double tolerance;

  DescentControl(Search search, Descent settings) {
    this.search = search;
    this.settings = settings;
    tolerance = search.session.options.gap();
  }

  /** Returns how far a search may begin. */
  double firstShare(Direction direction) {
    return 1;
  }

  /** Tells whether a cut may be taken at one share of a direction, with the centre at another. */
  abstract boolean isNear(double centreShare, double trialShare, Direction direction);

  @Override
  public void learn(Bundle bundle, Direction direction, Step step) {
    search.adopt(step.centre().point, step.centre().value(), step.centre().violation());
  }

  Direction solve(Bundle bundle, double offsetFactor) {
    search.session.driver.poll();
    Direction direction = bundle.solve(1, offsetFactor);
    double error = 0;
    for (Cut cut : settings.selects ? bundle.cuts() : Keeping.aggregates(bundle)) {
      error += cut.multiplier * bundle.offset(cut);
    }
    if (search.recovery != null) {
      bundle.minorant(cut -> true).offerTo(search.recovery, -search.bestValue());
    }
    boolean predicts =
        settings.usesErrors
            && (settings.family == Family.OFFSETS || settings.family == Family.DELETION);
    return direction.withCutError(error, predicts);
  }

  /** Returns how the run ends at some measure of stationarity, if it does. */
  Optional<Verdict> end(Bundle bundle, double stationarity) {
    search.stationarity = stationarity;
    double violation = bundle.centre().violation();
    if (violation <= search.allowedViolation()) {
      Status status = settings.isConvex ? Status.CONVERGED : Status.STATIONARY;
      return stationarity <= tolerance || search.isProven()
          ? Optional.of(new Stop(status))
          : Optional.empty();
    }
    if (settings.isConvex
        && bundle
            .minorant(cut -> cut.part == Improvement.CONSTRAINT)
            .provesViolation(search.allowedViolation())) {
      return Optional.of(new Stop(Status.INFEASIBLE));
    }
    return stationarity <= SETTLED * violation
        ? Optional.of(new Stop(Status.STALLED))
        : Optional.empty();
  }

  /** Returns a: how far away the cuts behind the last direction may have been taken. */
  double radius(Bundle bundle) {
    double radius = 0;
    for (Cut cut : bundle.cuts()) {
      if (cut.multiplier > 0 || !(settings.selects || cut.isAggregate)) {
        radius = Math.max(radius, cut.radius);
      }
    }
    return radius;
  }

  /** The distance reset. */
  void keepWithinHorizon(Bundle bundle) {
    if (bundle.cuts().stream().anyMatch(cut -> cut.radius > Descent.HORIZON)) {
      keepWithin(bundle, Descent.HORIZON / 2);
    }
  }

  /**
   * Drops the aggregates and all cuts from beyond a distance. The centre's come in if none is left.
   */
  static void keepWithin(Bundle bundle, double distance) {
    bundle.retain(cut -> !cut.isAggregate && cut.distance <= distance);
    if (bundle.cuts().isEmpty()) {
      addCentre(bundle);
    }
  }

  static void addCentre(Bundle bundle) {
    bundle.cutsOf(bundle.centre(), bundle.centre()).forEach(bundle::add);
  }
}
