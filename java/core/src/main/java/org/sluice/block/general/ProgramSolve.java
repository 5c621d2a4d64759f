package org.sluice.block.general;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;
import org.sluice.block.model.Model;
import org.sluice.block.model.Verdict;
import org.sluice.block.newton.Plan;
import org.sluice.block.presolve.Presolved;
import org.sluice.kernel.Session;

/**
 * One solve, from presolve to verdict. The method works toward the optimum, and turns to a {@link
 * Diagnosis} only when something casts doubt on there being one.
 */
public final class ProgramSolve {
  /**
   * An iterate is restored and checked once its complementarity is within this multiple of the gap.
   */
  private static final double WORTH_CHECKING = 100;

  /** Small violations times large duals can fake a small gap. Complementarity can't be faked. */
  private static final double WELL_BELOW = 0.1;

  private static final double NARROW_MARGIN = 1e-2;

  private final Model model;
  private final Session session;
  private final Plan plan;
  private final double gap;
  private Verdict best;
  private @Nullable Attempt attempt;
  private boolean isDiagnosed;

  private ProgramSolve(Model model, Plan plan, Session session) {
    this.plan = plan;
    this.model = model;
    this.session = session;
    gap = session.options.gap();
    best = Verdict.unstarted(Status.STALLED, model);
  }

  /** Solves a convex model. A stop is a status. */
  public static Verdict solve(Model model, Plan plan, Session session) {
    var solve = new ProgramSolve(model, plan, session);
    try {
      return model.hasCrossedLimits() ? solve.best.as(Status.INFEASIBLE) : solve.reachVerdict();
    } catch (CancellationException stop) {
      return solve.bestSoFar().as(session.driver.stopStatus(stop));
    }
  }

  /**
   * Presolve can magnify errors on the way back, so a stall is followed by a run without it, from
   * another start.
   */
  private Verdict reachVerdict() {
    return optimize(Presolved.of(model, session.driver::poll), 1)
        .or(() -> optimize(Presolved.least(model), NARROW_MARGIN))
        .orElse(best);
  }

  private Optional<Verdict> optimize(Presolved presolved, double margin) {
    Optional<Verdict> found = presolved.isDoubtful() ? diagnose() : Optional.empty();
    if (found.isPresent()) {
      return found;
    }
    try (var current = new Attempt(presolved, margin, session, plan)) {
      attempt = current;
      Descent.End end = current.run(this::accepts);
      if (end == Descent.End.SUSPECT) {
        found = diagnose();
        if (found.isEmpty()) {
          current.finish(this::accepts);
        }
      }
    }
    return found
        .or(
            () ->
                Optional.of(bestSoFar())
                    .filter(at -> at.checked.distance(gap) <= 1)
                    .map(at -> at.as(Status.OPTIMAL)))
        .or(this::diagnose);
  }

  private Optional<Verdict> diagnose() {
    boolean isFirst = !isDiagnosed;
    isDiagnosed = true;
    return isFirst ? Diagnosis.of(model, plan, session) : Optional.empty();
  }

  private boolean accepts(Iterate iterate, Supplier<Verdict> restored) {
    session.driver.report(iterate.objective(), iterate.lowerBound(), iterate.infeasibility());
    if (iterate.complementarity() > WORTH_CHECKING * gap) {
      return false;
    }
    keep(restored.get());
    return best.checked.distance(gap) <= WELL_BELOW
        || (best.checked.distance(gap) <= 1
            && iterate.complementarity() <= WELL_BELOW * WELL_BELOW * gap);
  }

  private void keep(Verdict candidate) {
    best = candidate.checked.distance(gap) < best.checked.distance(gap) ? candidate : best;
  }

  private Verdict bestSoFar() {
    if (attempt != null) {
      keep(attempt.best());
    }
    return best;
  }
}
