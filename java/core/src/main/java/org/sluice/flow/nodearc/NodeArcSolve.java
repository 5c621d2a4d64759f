package org.sluice.flow.nodearc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.interior.Descent;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Presolve;

/**
 * One solve, from presolve to verdict. The method works toward the optimum, and turns to {@link
 * Feasibility} only when something casts doubt on there being one. Every verdict is {@link
 * FlowCheck}'s.
 */
public final class NodeArcSolve {
  private final FlowProblem problem;
  private final double gap;
  private final Resources resources;
  private final Feasibility feasibility;
  private @Nullable Phase phase;
  private @Nullable Referee referee;

  private NodeArcSolve(FlowProblem problem, double gap, Resources resources) {
    this.problem = problem;
    this.gap = gap;
    this.resources = resources;
    feasibility = new Feasibility(problem, resources);
  }

  /** Solves a problem to a relative gap. */
  public static Answer solve(FlowProblem problem, double gap, Resources resources) {
    var solve = new NodeArcSolve(problem, gap, resources);
    try {
      return solve.reachVerdict();
    } catch (CancellationException stop) {
      return solve.bestSoFar(resources.driver().stopStatus(stop));
    }
  }

  private Answer reachVerdict() {
    var reduced =
        new Presolve(problem, Presolve.Goal.LEAST_COST, resources.workers(), resources.driver());
    int[] cycle = reduced.negativeCycle();
    boolean unlimited = FlowCheck.isUnlimitedNegativeCycle(problem, cycle);
    if (unlimited || reduced.looksInfeasible()) {
      Optional<Answer> verdict =
          infeasible().or(() -> unlimited ? Optional.of(unbounded(cycle)) : Optional.empty());
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    try (var optimizing = new Phase(problem, reduced, resources)) {
      phase = optimizing;
      referee = new Referee(problem, optimizing.program, gap, resources);
      Descent.End end = optimizing.run(referee);
      if (end == Descent.End.SUSPECT && infeasible().isEmpty()) {
        end = optimizing.run(referee);
      }
      if (end == Descent.End.ACCEPTED) {
        return referee.nearest().orElseThrow();
      }
    }
    Answer best = bestSoFar(Status.STALLED);
    return best.check().isFeasible(gap) ? best : infeasible().orElse(best);
  }

  private Optional<Answer> infeasible() {
    return feasibility.disprove().map(ray -> answer(Status.INFEASIBLE, ray));
  }

  /** A negative cycle proves nothing without a feasible flow to add it to. */
  private Answer unbounded(int[] cycle) {
    FlowPoint point = feasibility.nearestFlow().orElseGet(() -> new FlowPoint(problem));
    FlowCheck check = point.check(problem);
    return check.isFeasible(gap)
        ? new Answer(Status.UNBOUNDED, point, check, Arrays.stream(cycle).boxed().toList())
        : answer(Status.STALLED, point);
  }

  private Answer bestSoFar(Status status) {
    Optional<FlowPoint> best =
        Optional.ofNullable(phase).flatMap(Phase::best).or(feasibility::nearestFlow);
    Answer unchecked = answer(status, best.orElseGet(() -> new FlowPoint(problem)));
    return Optional.ofNullable(referee)
        .flatMap(Referee::nearest)
        .filter(checked -> !(unchecked.error() < checked.error()))
        .map(checked -> new Answer(status, checked.point(), checked.check(), List.of()))
        .orElse(unchecked);
  }

  private Answer answer(Status status, FlowPoint point) {
    return new Answer(status, point, point.check(problem), List.of());
  }
}
