package org.sluice.flow.nodearc;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Polish;
import org.sluice.flow.presolve.Presolve;
import org.sluice.internal.Tolerance;

/**
 * Settles whether a problem has a feasible flow. Each commodity is first routed alone, which may
 * show a cut. Then the total overload of the joint capacities is minimized: that problem always has
 * an optimum, and if it is positive, its prices are the certificate.
 */
final class Feasibility {
  /** The least violation that the check forgives, whatever the gap. */
  private static final double TOLERANCE = Tolerance.ofRows(0);

  /** How closely the certificate should match the least overload. */
  private static final double ACCURACY = 1e-8;

  /**
   * Prices lie between 0 and 1. Those below the first of these that costs no accuracy are noise.
   */
  private static final double[] NOISE_LEVELS = {1e-2, 1e-4, 1e-6, 0};

  /** The share of the shortfall that may go with the noise. */
  private static final double LOSS = 1e-5;

  private final FlowProblem problem;
  private final Resources resources;
  private final Polish polish;
  private boolean settled;
  private @Nullable Phase phase;
  private @Nullable FlowPoint accepted;
  private @Nullable FlowPoint certificate;

  Feasibility(FlowProblem problem, Resources resources) {
    this.problem = problem;
    this.resources = resources;
    polish = new Polish(problem, resources.workers(), resources.driver()::poll);
  }

  /** Returns a checked certificate of infeasibility, if one is found. The search is made once. */
  Optional<FlowPoint> disprove() {
    if (!settled) {
      settled = true;
      var reduced =
          new Presolve(
              problem, Presolve.Goal.LEAST_OVERLOAD, resources.workers(), resources.driver());
      certificate =
          reduced
              .cut()
              .filter(cut -> shortfall(cut) > 0)
              .orElseGet(() -> minimizeOverload(reduced));
    }
    return Optional.ofNullable(certificate);
  }

  /** Returns the flow of least overload that the search has found, with no prices. */
  Optional<FlowPoint> nearestFlow() {
    return last().map(FlowPoint::withoutDuals);
  }

  private Optional<FlowPoint> last() {
    return Optional.ofNullable(accepted).or(() -> Optional.ofNullable(phase).flatMap(Phase::best));
  }

  private @Nullable FlowPoint minimizeOverload(Presolve reduced) {
    try (var relaxed = new Phase(problem, reduced, resources)) {
      phase = relaxed;
      Descent.Supervisor supervisor = iterate -> settles(relaxed.program, iterate);
      if (relaxed.run(supervisor) == Descent.End.SUSPECT) {
        relaxed.run(supervisor);
      }
    }
    FlowPoint point = last().orElseThrow();
    if (point.check(problem).isFeasible(TOLERANCE)) {
      return null;
    }
    accepted = point.copy();
    polish.flows(accepted);
    return sharpen(point);
  }

  private boolean settles(FlowProgram program, Iterate iterate) {
    double overload = program.worstOverload(iterate.x());
    resources.driver().report(Double.NaN, Double.NaN, Math.max(overload, iterate.infeasibility()));
    boolean fits = Math.max(overload, iterate.infeasibility()) <= TOLERANCE / 2;
    boolean proven =
        iterate.infeasibility() <= ACCURACY
            && Math.abs(iterate.objective() - iterate.lowerBound())
                <= ACCURACY * iterate.objective();
    accepted = fits || proven ? program.restore(iterate.x(), iterate.y()) : null;
    return accepted != null;
  }

  /** Makes an exact certificate of approximate prices, with as few capacities in it as can be. */
  private @Nullable FlowPoint sharpen(FlowPoint point) {
    FlowPoint[] rays = new FlowPoint[NOISE_LEVELS.length];
    Arrays.setAll(
        rays,
        level -> {
          FlowPoint ray = point.copy();
          Arrays.setAll(
              ray.prices,
              joint ->
                  point.prices[joint] > NOISE_LEVELS[level] ? Math.min(1, point.prices[joint]) : 0);
          polish.ray(ray);
          return ray;
        });
    double[] shortfalls = Arrays.stream(rays).mapToDouble(this::shortfall).toArray();
    double enough = (1 - LOSS) * Arrays.stream(shortfalls).max().orElseThrow();
    for (int level = 0; level < rays.length; level++) {
      if (shortfalls[level] > 0 && shortfalls[level] >= enough) {
        return rays[level];
      }
    }
    return null;
  }

  private double shortfall(FlowPoint ray) {
    return FlowCheck.provenShortfall(problem, ray.prices, ray.potentials);
  }
}
