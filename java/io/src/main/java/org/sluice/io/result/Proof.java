package org.sluice.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.ProgramCheck;

/**
 * The figures of an answer, and each way in which it falls short of the status claimed for it. A
 * status that reports an early stop claims nothing, and so has no faults.
 */
public record Proof(Figures figures, List<String> faults) {
  /** Rows are never held to less than this, whatever the gap. */
  private static final double LEAST_TOLERANCE = 1e-9;

  /** Confirms what a solver has checked on the network, on the file's own rows if it has any. */
  public static Proof of(Answer answer, Result result, Status claim, double gap) {
    if (answer.instance.embedding().isPresent()) {
      return onProgram(answer, claim, gap);
    }
    var figures =
        new Figures(
            result.objective(),
            result.lowerBound(),
            result.gap(),
            result.infeasibility(),
            result.dualInfeasibility());
    return new Proof(figures, List.of());
  }

  static Proof onNetwork(Answer answer, Status status, double gap) {
    FlowProblem problem = answer.instance.problem();
    FlowCheck check = FlowCheck.of(problem, answer.flows, answer.prices, answer.potentials);
    var figures =
        new Figures(
            check.objective(),
            check.lowerBound(),
            check.gap(),
            check.infeasibility(),
            check.dualInfeasibility());
    List<String> faults = faultsOf(figures, status, gap, "a balance, bound or joint capacity");
    if (status == Status.INFEASIBLE
        && FlowCheck.provenShortfall(problem, answer.prices, answer.potentials) == 0) {
      faults.add("the prices and potentials do not prove that no flow is feasible");
    }
    if (status == Status.UNBOUNDED && !FlowCheck.isUnlimitedNegativeCycle(problem, answer.cycle)) {
      faults.add("the arcs given do not form a cycle of negative cost with no limit");
    }
    return new Proof(figures.under(status), faults);
  }

  static Proof onProgram(Answer answer, Status status, double gap) {
    LinearProgram program = answer.instance.embedding().orElseThrow().program();
    ProgramCheck check = new ProgramCheck(program);
    double objective = check.objective(answer.values);
    ProgramCheck.Bound bound = check.bound(answer.duals);
    ProgramCheck.Violation violation = check.violation(answer.values);
    double reached =
        program.sense() * (objective - bound.value()) / Math.max(1, Math.abs(objective));
    var figures =
        new Figures(objective, bound.value(), reached, violation.size(), bound.violation());
    List<String> faults = faultsOf(figures, status, gap, violation.place());
    if (status == Status.INFEASIBLE && !check.provesInfeasible(answer.duals)) {
      faults.add("the rows' duals do not prove that no point is feasible");
    }
    if (status == Status.UNBOUNDED
        && (answer.ray.length == 0 || !check.isImprovingRay(answer.ray))) {
      faults.add("the objective does not improve without end along the ray");
    }
    return new Proof(figures.under(status), faults);
  }

  private static List<String> faultsOf(Figures figures, Status status, double gap, String worst) {
    List<String> faults = new ArrayList<>();
    double tolerance = Math.max(gap, LEAST_TOLERANCE);
    if (status == Status.OPTIMAL || status == Status.UNBOUNDED) {
      require(faults, "the violation of " + worst, figures.infeasibility(), tolerance);
    }
    if (status == Status.OPTIMAL) {
      require(faults, "the dual infeasibility", figures.dualInfeasibility(), tolerance);
      require(faults, "the gap between objective and bound", Math.abs(figures.gap()), gap);
    }
    return faults;
  }

  private static void require(List<String> faults, String what, double value, double limit) {
    if (Double.isNaN(value) || value > limit) {
      faults.add(String.format(Locale.ROOT, "%s is %.2e, above %.2e", what, value, limit));
    }
  }
}
