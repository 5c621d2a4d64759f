package org.sluice.io.result.nodearc;

import java.util.List;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.FlowProblem;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Proof;

/** What a node-arc answer proves: on the network, and on the rows and columns of an MPS file. */
public final class NodeArcProof {
  private NodeArcProof() {}

  /** Confirms what a solver has checked on the network, on the file's own rows if it has any. */
  public static Proof of(Answer answer, Result result, Status claim, double gap) {
    return answer
        .onProgram(claim)
        .map(program -> program.proof(gap))
        .orElseGet(() -> new Proof(Figures.of(result), List.of()));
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
