package org.sluice.nonsmooth.proximal;

import java.util.Optional;
import org.sluice.Status;
import org.sluice.internal.Tolerance;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Control;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Step;
import org.sluice.nonsmooth.loop.Trial;

/**
 * Sets the proximal weight and the penalty, and stops when the model promises no more than the gap.
 *
 * <p>A heavy weight would make any promise small. So a small one is <i>probed</i>: it must also
 * hold under a weight well below the least at which the model has been wrong. A relaxation has a
 * proof instead, its recovered point, and is probed until that is feasible.
 */
final class ProximityControl implements Control {
  /** How often the weight may be lowered without a gain that matters. */
  private static final int MOST_PROBES = 30;

  /** So many steps in a row may teach the model nothing, before that is put down to rounding. */
  private static final int MOST_IDLE_STEPS = 8;

  /** A promise of this share of the gap is not worth an evaluation. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The merit is at its minimum if its promised fall is this share of the penalty that is paid. */
  private static final double SETTLED = 1e-6;

  private final Search search;
  private final PenalizedSum merit;
  private final Penalty penalty;
  private final ProximalWeight weight = new ProximalWeight();
  private double leastFailedWeight = Double.POSITIVE_INFINITY;
  private int probes;

  /** In exact arithmetic, each null step lowers the measure of stationarity. */
  private double leastStationarity = Double.POSITIVE_INFINITY;

  private int idleSteps;

  ProximityControl(Search search, PenalizedSum merit, Penalty penalty) {
    this.search = search;
    this.merit = merit;
    this.penalty = penalty;
  }

  @Override
  public Verdict aim(Bundle bundle) {
    double violation = bundle.centre().violation();
    boolean isFeasible = violation <= search.allowedViolation();
    for (int probesBefore = probes; ; leastStationarity = Double.POSITIVE_INFINITY) {
      Direction direction = bundle.solve(weight.valueFor(bundle), 1);
      if (!bundle.admits(direction)) {
        if (!weight.raiseFloor()) {
          return new Stop(Status.STALLED);
        }
        continue;
      }
      takeStock(bundle, direction);
      if (search.isProven()) {
        return new Stop(Status.CONVERGED);
      }
      if (!isFeasible
          && bundle.minorant(merit::isOfViolation).provesViolation(search.allowedViolation())) {
        return new Stop(Status.INFEASIBLE);
      }
      double fall = -direction.predicted;
      double settled =
          isFeasible ? Double.POSITIVE_INFINITY : SETTLED * penalty.value() * violation;
      if (!isFeasible && penalty.risesAtMinimum(fall, fall <= settled, violation)) {
        continue;
      }
      double enough = Math.min(settled, search.tolerance(merit.value(bundle.centre())));
      if (fall
          > (search.recovery != null && probes > probesBefore ? NEGLIGIBLE * enough : enough)) {
        return idleSteps > MOST_IDLE_STEPS ? new Stop(Status.STALLED) : new Go(direction);
      }
      if (probes >= MOST_PROBES
          || weight.isAtFloor()
          || (search.recovery == null && weight.isWellBelow(leastFailedWeight))) {
        return new Stop(isFeasible && search.recovery == null ? Status.CONVERGED : Status.STALLED);
      }
      probes++;
      weight.lower();
    }
  }

  private void takeStock(Bundle bundle, Direction direction) {
    search.stationarity = Tolerance.relative(-direction.predicted, merit.value(bundle.centre()));
    if (search.recovery != null) {
      bundle.minorant(cut -> true).offerTo(search.recovery, -search.bestValue());
    } else if (search.model.domain() != null) {
      search.raiseBound(bundle.minorant(cut -> true).least() - search.model.inexactness());
    }
  }

  @Override
  public void learn(Bundle bundle, Direction direction, Step step) {
    Trial centre = bundle.centre();
    double rise = bundle.rise(step.trial());
    double quality = rise / direction.predicted;
    if (step.isSerious()) {
      weight.afterSeriousStep(direction, quality);
      probes = -rise > search.tolerance(merit.value(centre)) ? 0 : probes;
      idleSteps = 0;
      leastStationarity = Double.POSITIVE_INFINITY;
      if (centre.violation() > search.allowedViolation()) {
        penalty.afterSeriousStep(centre.violation(), step.centre().violation());
      }
      return;
    }
    if (probes == 0 || Double.isInfinite(leastFailedWeight)) {
      leastFailedWeight = Math.min(leastFailedWeight, direction.weight);
    }
    idleSteps = direction.stationarity() < leastStationarity ? 0 : idleSteps + 1;
    leastStationarity = Math.min(leastStationarity, direction.stationarity());
    if (idleSteps > 1) {
      weight.raise(); // A shorter step is found more exactly.
    } else {
      weight.afterNullStep(direction, quality, merit.error(centre, step.trial()));
    }
  }

  /** The count of idle steps ends such a run, after other weights have been tried. */
  @Override
  public Optional<Status> whenStuck() {
    return Optional.empty();
  }
}
