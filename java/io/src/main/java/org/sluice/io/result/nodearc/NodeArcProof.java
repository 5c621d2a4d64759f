package org.sluice.io.result.nodearc;

import java.util.List;
import org.sluice.Result;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.Sequel;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Proof;

/** What a node-arc answer proves: on the network, and on the rows and columns of an MPS file. */
public final class NodeArcProof {
  /**
   * A row of the file may be a multiple of its balance, and so be held to a tighter tolerance. A
   * second solve at this share of the gap mends that.
   */
  private static final double RETRY_GAP_SHARE = 1e-3;

  private NodeArcProof() {}

  /** Confirms what a solver has checked on the network, on the file's own rows if it has any. */
  public static Proof of(Answer answer, Result result, Status claim, double gap) {
    return answer
        .onProgram(claim)
        .map(program -> program.proof(gap))
        .orElseGet(() -> new Proof(Figures.of(result), List.of()));
  }

  /** The options of a second solve, for an optimum that the file's rows did not confirm. */
  public static SolveOptions tightened(SolveOptions options, Result first) {
    return Sequel.leftAfter(first, options)
        .withGap(Math.max(Double.MIN_NORMAL, options.gap() * RETRY_GAP_SHARE));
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
    List<String> faults =
        Proof.faultsOf(
            figures,
            status,
            gap,
            "a balance, bound or joint capacity"
                + (problem.sideConstraints() > 0 ? ", or a side constraint" : ""));
    if (status == Status.INFEASIBLE
        && FlowCheck.provenShortfall(problem, answer.prices, answer.potentials) == 0) {
      faults.add("the prices and potentials do not prove that no flow is feasible");
    }
    if (status == Status.UNBOUNDED && !FlowCheck.isUnlimitedNegativeCycle(problem, answer.cycle)) {
      faults.add("the arcs given do not form a cycle of negative cost with no limit");
    }
    return new Proof(figures.under(status), faults);
  }
}
