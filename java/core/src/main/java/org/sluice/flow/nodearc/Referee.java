package org.sluice.flow.nodearc;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Polish;
import org.sluice.internal.Tolerance;

/** Supervises the run for least cost, and sends each iterate that may be optimal to the check. */
final class Referee implements Descent.Supervisor {
  /** With complementarity this far below the gap, whatever else is amiss may be only rounding. */
  private static final double WELL_BELOW = 0.1;

  private final FlowProblem problem;
  private final FlowProgram program;
  private final double gap;
  private final Resources resources;
  private final SlackLinks slackLinks;
  private final Polish polish;
  private @Nullable Answer nearest;

  Referee(FlowProblem problem, FlowProgram program, double gap, Resources resources) {
    this.problem = problem;
    this.program = program;
    this.gap = gap;
    this.resources = resources;
    slackLinks = new SlackLinks(program);
    polish = new Polish(problem, resources.workers(), resources.driver()::poll);
  }

  /** Returns the checked point that came nearest to optimal: as OPTIMAL, or else as STALLED. */
  Optional<Answer> nearest() {
    return Optional.ofNullable(nearest);
  }

  @Override
  public boolean accepts(Iterate iterate) {
    resources.driver().report(iterate.objective(), iterate.lowerBound(), iterate.infeasibility());
    boolean believed = iterate.gap() <= gap && iterate.infeasibility() <= Tolerance.ofRows(gap);
    if (!believed && !(iterate.complementarity() <= WELL_BELOW * gap)) {
      return false;
    }
    FlowPoint point = program.restore(iterate.x(), iterate.y());
    FlowCheck check = submit(point);
    if (!check.isFeasible(gap)) {
      point = point.copy();
      polish.flows(point);
      check = submit(point);
    }
    if (check.isFeasible(gap) && !check.isOptimal(gap)) {
      point = point.copy();
      polish.potentials(point);
      check = submit(point);
    }
    return check.isOptimal(gap);
  }

  private FlowCheck submit(FlowPoint point) {
    FlowCheck check = point.check(problem);
    var answer =
        new Answer(check.isOptimal(gap) ? Status.OPTIMAL : Status.STALLED, point, check, List.of());
    if (nearest == null || check.isOptimal(gap) || answer.error() < nearest.error()) {
      nearest = answer;
    }
    return check;
  }

  @Override
  public void amend(Iterate iterate) {
    slackLinks.review(iterate);
  }
}
