package org.sluice.flow.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.ProgramCheck;
import org.sluice.block.ProgramSolution;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Polish;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;

/** Turns the answer to a {@link ProgramForm} into one to its flow problem, and has that checked. */
public final class FlowAnswers {
  private FlowAnswers() {}

  /** The status stands only if the flow problem's own check bears it out. */
  public static Answer of(FlowProblem problem, ProgramSolution solved, double gap) {
    var point = new FlowPoint(problem);
    Arrays.setAll(point.flows, solved::value);
    Arrays.setAll(point.potentials, solved::dual);
    Arrays.setAll(point.prices, row -> 0 - solved.dual(problem.balances() + row));
    return of(problem, solved.status(), point, solved.ray(), gap);
  }

  /** Likewise for any method. The ray is by variable, and empty unless the claim is UNBOUNDED. */
  public static Answer of(
      FlowProblem problem, Status claim, FlowPoint point, double[] ray, double gap) {
    if (claim == Status.INFEASIBLE) {
      sharpen(problem, point);
    }
    FlowCheck check = point.check(problem);
    if (claim == Status.OPTIMAL || claim == Status.STALLED) {
      return check.isOptimal(gap)
          ? new Answer(Status.OPTIMAL, point, check, List.of())
          : polished(problem, point, gap)
              .orElseGet(() -> new Answer(Status.STALLED, point, check, List.of()));
    }
    List<Integer> cycle = claim == Status.UNBOUNDED ? cycleIn(problem, ray) : List.of();
    boolean holds =
        switch (claim) {
          case INFEASIBLE -> FlowCheck.provenShortfall(problem, point.prices, point.potentials) > 0;
          case UNBOUNDED ->
              check.isFeasible(gap)
                  && (!cycle.isEmpty()
                      || (problem.sideConstraints() > 0
                          && ProgramCheck.isImprovingRay(problem.toProgram(), ray)));
          default -> true;
        };
    if (!holds) {
      return new Answer(Status.STALLED, point, check, List.of());
    }
    return new Answer(
        claim, point, check, cycle, SparseVector.of(cycle.isEmpty() ? ray : new double[0]));
  }

  /** Returns an optimum, if nothing but rounding kept a point from being one. */
  private static Optional<Answer> polished(FlowProblem problem, FlowPoint rough, double gap) {
    FlowPoint point = rough.copy();
    if (!point.check(problem).isFeasible(gap)) {
      polish(problem, polish -> polish.flows(point));
    }
    if (!point.check(problem).isOptimal(gap) && !point.pricesSides(problem)) {
      polish(problem, polish -> polish.potentials(point));
    }
    return Optional.of(point.check(problem))
        .filter(check -> check.isOptimal(gap))
        .map(check -> new Answer(Status.OPTIMAL, point, check, List.of()));
  }

  private static void polish(FlowProblem problem, Consumer<Polish> work) {
    try (var workers = new Workers(1)) {
      work.accept(new Polish(problem, workers, () -> {}));
    }
  }

  /** Returns the duals of the program's rows. */
  public static double[] duals(FlowSolution solution) {
    return Vectors.joined(solution.potentials(), Vectors.times(-1, solution.prices()));
  }

  /** A certificate's prices are at most 1. Without side prices it forgives no rounding. */
  private static void sharpen(FlowProblem problem, FlowPoint ray) {
    double largest =
        Vectors.largestMagnitude(
            Vectors.largestMagnitude(ray.prices) > 0 ? ray.prices : ray.potentials);
    Arrays.setAll(ray.prices, row -> ray.prices[row] / largest);
    Arrays.setAll(ray.potentials, row -> ray.potentials[row] / largest);
    if (!ray.pricesSides(problem)
        && FlowCheck.provenShortfall(problem, ray.prices, ray.potentials) == 0) {
      polish(problem, polish -> polish.ray(ray));
    }
  }

  /** Takes the cycles of a circulation off it, until one proves the problem unbounded. */
  private static List<Integer> cycleIn(FlowProblem problem, double[] ray) {
    double[] left = ray.clone();
    Buckets leaving =
        Buckets.of(problem.balances(), left.length, v -> left[v] > 0 ? problem.tailBalance(v) : -1);
    int[] next = leaving.starts().clone();
    int[] depth = IntList.filled(problem.balances(), -1);
    for (int first : leaving.items()) {
      var walk = new IntList();
      for (int at = problem.tailBalance(first); left[first] > 0 || walk.size() > 0; ) {
        while (next[at] < leaving.end(at) && left[leaving.item(next[at])] <= 0) {
          next[at]++;
        }
        if (depth[at] >= 0) {
          int[] cycle = IntStream.range(depth[at], walk.size()).map(walk::get).toArray();
          if (FlowCheck.isUnlimitedNegativeCycle(problem, cycle)) {
            return Arrays.stream(cycle).boxed().toList();
          }
          double least = Arrays.stream(cycle).mapToDouble(v -> left[v]).min().orElseThrow();
          for (int v : cycle) {
            left[v] -= least;
            depth[problem.tailBalance(walk.removeLast())] = -1;
          }
        } else if (next[at] < leaving.end(at)) {
          depth[at] = walk.size();
          walk.add(leaving.item(next[at]));
          at = problem.headBalance(leaving.item(next[at]));
        } else { // Rounding has led to a dead end.
          int last = walk.removeLast();
          left[last] = 0;
          at = problem.tailBalance(last);
          depth[at] = -1;
        }
      }
    }
    return List.of();
  }
}
