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
 */
final class ProximityControl implements Control {
  /** So many steps in a row may teach the model nothing, before that is put down to rounding. */
  private static final int MOST_IDLE_STEPS = 8;

  private static final int MOST_RAISES = 30;

  /** The merit is at its minimum if its promised fall is this share of the penalty that is paid. */
  private static final double SETTLED = 1e-6;

  private final Search search;
  private final PenalizedSum merit;
  private final Penalty penalty;
  private final ProximalWeight weight = new ProximalWeight();
  private final Doubt doubt;

  /** Since the last serious step. */
  private double leastPromise = Double.POSITIVE_INFINITY;

  /** In exact arithmetic, each null step lowers the measure of stationarity. */
  private double leastStationarity = Double.POSITIVE_INFINITY;

  private int idleSteps;

  ProximityControl(Search search, PenalizedSum merit, Penalty penalty) {
    this.search = search;
    this.merit = merit;
    this.penalty = penalty;
    doubt = new Doubt(search.start.length);
  }

  @Override
  public Verdict aim(Bundle bundle) {
    while (true) {
      Direction direction = solve(bundle);
      takeStock(bundle, direction);
      Optional<Verdict> verdict = proof(bundle).or(() -> judge(bundle, direction));
      if (verdict.isPresent()) {
        return verdict.get();
      }
      leastStationarity = Double.POSITIVE_INFINITY;
    }
  }

  private Direction solve(Bundle bundle) {
    Direction direction = bundle.solve(weight.valueFor(bundle), 1);
    for (int raises = 0; raises < MOST_RAISES && !bundle.admits(direction); raises++) {
      weight.raise();
      direction = bundle.solve(weight.valueFor(bundle), 1);
    }
    return direction;
  }

  private void takeStock(Bundle bundle, Direction direction) {
    leastPromise = Math.min(leastPromise, -direction.predicted);
    search.stationarity = Tolerance.relative(leastPromise, merit.value(bundle.centre()));
    if (search.recovery != null) {
      bundle.minorant(cut -> true).offerTo(search.recovery, -search.bestValue());
    } else if (search.model.domain() != null) {
      search.raiseBound(bundle.minorant(cut -> true).least() - search.model.inexactness());
    }
  }

  private boolean isFeasible(Trial trial) {
    return trial.violation() <= search.allowedViolation();
  }

  private Optional<Verdict> proof(Bundle bundle) {
    if (search.isProven()) {
      return Optional.of(new Stop(Status.CONVERGED));
    }
    boolean isEmpty =
        !isFeasible(bundle.centre())
            && bundle.minorant(merit::isOfViolation).provesViolation(search.allowedViolation());
    return isEmpty ? Optional.of(new Stop(Status.INFEASIBLE)) : Optional.empty();
  }

  /** Returns nothing if it has changed the penalty or the weight. */
  private Optional<Verdict> judge(Bundle bundle, Direction direction) {
    Trial centre = bundle.centre();
    double enough = search.tolerance(merit.value(centre));
    if (!isFeasible(centre)) {
      double settled = SETTLED * penalty.value() * centre.violation();
      if (penalty.risesAtMinimum(
          -direction.predicted, -direction.predicted <= settled, centre.violation())) {
        doubt.forget();
        return Optional.empty();
      }
      enough = Math.min(enough, settled);
    }
    Doubt.Action action =
        search.recovery == null
            ? doubt.judge(bundle, direction, enough)
            : doubt.judgeRelaxation(bundle, direction, enough);
    return switch (action) {
      case EVALUATE ->
          Optional.of(idleSteps > MOST_IDLE_STEPS ? new Stop(Status.STALLED) : new Go(direction));
      case BELIEVE -> Optional.of(new Stop(isFeasible(centre) ? Status.CONVERGED : Status.STALLED));
      case GIVE_UP -> Optional.of(new Stop(Status.STALLED));
      case LOWER_WEIGHT -> {
        weight.lower();
        yield Optional.empty();
      }
    };
  }

  @Override
  public void learn(Bundle bundle, Direction direction, Step step) {
    Trial centre = bundle.centre();
    double rise = bundle.rise(step.trial());
    double quality = rise / direction.predicted;
    doubt.learn(direction, step, -rise, search.tolerance(merit.value(centre)));
    if (step.isSerious()) {
      weight.afterSeriousStep(direction, quality);
      idleSteps = 0;
      leastPromise =
          -rise > search.tolerance(merit.value(centre)) ? Double.POSITIVE_INFINITY : leastPromise;
      leastStationarity = Double.POSITIVE_INFINITY;
      if (!isFeasible(centre)) {
        penalty.afterSeriousStep(centre.violation(), step.centre().violation());
      }
      return;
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
