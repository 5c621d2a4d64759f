package org.sluice.nonsmooth.subgradient;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.internal.Driver;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Constraints;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.steps.Stepper;
import org.sluice.prox.Box;

/**
 * The loop of every subgradient method. An iteration evaluates once, and makes one {@link Move}.
 */
final class SubgradientLoop {
  /** A rule that hopes for this share of the gap will not close it. */
  private static final double SPENT = 1e-2;

  /**
   * A method's settings.
   *
   * @param target a value that is good enough
   * @param margin how far inside a violated constraint a step aims
   * @param distance a bound on the start's distance from a minimum, or infinity
   */
  record Plan(
      String name,
      StepRule rule,
      Function<Search, Move> move,
      double target,
      double margin,
      double distance)
      implements Algorithm {
    /** The bound from a distance holds only along unbroken steps. */
    boolean mayJump() {
      return Double.isInfinite(distance);
    }

    @Override
    public int iterationBudget() {
      return 10_000;
    }

    @Override
    public Status run(Search search) {
      return new SubgradientLoop(this, search).run();
    }
  }

  private final Plan plan;
  private final Search search;
  private final Stepper stepper;
  private final Move move;
  private final Constraints constraints;
  private final DistanceBound distanceBound;
  private final @Nullable Average average;
  private @Nullable Sample lastObjective;
  private @Nullable Sample lastConstraint;

  private SubgradientLoop(Plan plan, Search search) {
    this.plan = plan;
    this.search = search;
    stepper = plan.rule.start();
    move = plan.move.apply(search);
    constraints = new Constraints(search.model.constraintsAndRows(), search.start.length);
    distanceBound = new DistanceBound(plan.distance);
    average = search.recovery == null ? null : new Average(search.recovery, search.start.length);
  }

  private Status run() {
    Driver driver = search.session.driver;
    search.raiseBound(stepper.knownMinimum());
    double[] point = search.start;
    double moved = 0;
    while (true) {
      Sample here = evaluate(point);
      boolean isFeasible = here.equals(lastObjective);
      search.report();
      Optional<Status> end = end(here, isFeasible);
      if (end.isPresent()) {
        return end.get();
      }
      driver.beginIteration();
      double norm =
          move.aim(
              stepper.ignoresBlockedEntries()
                  ? unblocked(here)
                  : here.slopes[0].toDense(point.length));
      double size = plan.rule.factor() * size(here, isFeasible, norm, moved);
      if (isFeasible && stepper.returnsToBest() && plan.mayJump()) {
        point = search.bestPoint();
        move.restart();
      } else {
        point = move.from(point, size);
        account(here, isFeasible, size);
      }
      moved = Vectors.norm(Vectors.plus(point, -1, here.point));
      if (Vectors.isAstray(point)) {
        return Status.STALLED;
      }
    }
  }

  /** Returns the sample of the worst constraint if that is violated, and else of the objective. */
  private Sample evaluate(double[] point) {
    Sample worst = constraints.evaluate(point);
    double violation = worst == null ? 0 : Math.max(0, worst.value());
    if (worst != null && violation > search.allowedViolation()) {
      search.offer(point, Double.NaN, violation);
      requireConvex(lastConstraint, worst, 0);
      lastConstraint = worst;
      return worst;
    }
    Sample sample = search.objective.evaluate(point, 1);
    OptionalDouble distance = move.violation(point);
    if (distance.isPresent()) {
      search.adopt(
          point,
          sample.value(),
          distance.getAsDouble()); // A lower value may only be further outside.
    } else {
      search.offer(point, sample.value(), violation);
    }
    requireConvex(lastObjective, sample, search.model.inexactness());
    lastObjective = sample;
    return sample;
  }

  private static void requireConvex(@Nullable Sample last, Sample next, double inexactness) {
    if (last != null) {
      next.requireAbove(last, inexactness);
      last.requireAbove(next, inexactness);
    }
  }

  private Optional<Status> end(Sample here, boolean isFeasible) {
    if (move.violation(here.point).orElse(0) > search.allowedViolation()) {
      return Optional.empty();
    }
    boolean isLeast = Vectors.largestMagnitude(unblocked(here)) == 0;
    if (!isFeasible) {
      return isLeast ? Optional.of(Status.INFEASIBLE) : Optional.empty();
    }
    if (isLeast) {
      search.raiseBound(here.value() - search.model.inexactness());
    }
    if (search.recovery != null) {
      double[] slope = here.slopes[0].toDense(here.point.length);
      search.recovery.offer(
          here.value() - Vectors.dot(slope, here.point),
          slope,
          -search.bestValue(),
          () -> () -> here.payloads[0]);
    }
    if (isLeast || search.isProven() || here.value() <= plan.target) {
      return Optional.of(Status.CONVERGED);
    }
    return stepper.isSpent(SPENT * search.tolerance(search.bestValue()))
        ? Optional.of(Status.STALLED)
        : Optional.empty();
  }

  /**
   * Returns the subgradient, less the entries that lead only through a side that the point is on.
   */
  private double[] unblocked(Sample here) {
    double[] slope = here.slopes[0].toDense(here.point.length);
    if (search.model.domain() instanceof Box box) {
      for (int i = 0; i < slope.length; i++) {
        slope[i] = here.point[i] == (slope[i] > 0 ? box.lower(i) : box.upper(i)) ? 0 : slope[i];
      }
    }
    return slope;
  }

  private double size(Sample here, boolean isFeasible, double norm, double moved) {
    int iteration = search.session.driver.iterations();
    return isFeasible
        ? stepper.size(new Stepper.Situation(iteration, here.value(), norm, moved))
        : stepper.sizeForConstraint(
            new Stepper.Situation(iteration, here.value() + plan.margin, norm, moved));
  }

  private void account(Sample here, boolean isFeasible, double size) {
    if (isFeasible && average != null) {
      average.add(move.basis(here), size, -search.bestValue());
    }
    if (Double.isFinite(plan.distance)) {
      double bound = distanceBound.add(size, here.value(), here.slopes[0].norm());
      search.raiseBound(bound - search.model.inexactness());
    }
  }
}
