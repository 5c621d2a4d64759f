package org.sluice.flow;

import java.util.Objects;
import java.util.Optional;
import org.sluice.AbstractResult;
import org.sluice.Status;
import org.sluice.block.model.Matrices;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.nodearc.Bottlenecks;
import org.sluice.internal.Run;
import org.sluice.linalg.storage.Storage;

/**
 * The answer to a {@link FlowProblem}, with its proof. Immutable.
 *
 * <table>
 *   <caption>What the vectors mean</caption>
 *   <tr><th>Status<th>Flows<th>Prices and potentials
 *   <tr><td>OPTIMAL<td>feasible, and within the gap<td>prove the lower bound
 *   <tr><td>INFEASIBLE<td>as far as the method got<td>prove the {@link #bottleneck}
 *   <tr><td>UNBOUNDED<td>feasible; any amount can be added along the {@link #ray}<td>zero
 *   <tr><td>any other<td>the best so far; see {@link #infeasibility}<td>those of the same point
 * </table>
 */
public final class FlowSolution extends AbstractResult {
  private final FlowProblem problem;
  private final Answer answer;
  private final double[] totalFlows;

  FlowSolution(FlowProblem problem, Answer answer, Run run) {
    super(run);
    this.problem = problem;
    this.answer = answer;
    totalFlows = new double[problem.arcs()];
    for (int v = 0; v < problem.variables(); v++) {
      totalFlows[problem.arcOf(v)] += answer.point().flows[v];
    }
  }

  FlowSolution as(Status status, Run run) {
    return new FlowSolution(
        problem,
        new Answer(status, answer.point(), answer.check(), answer.cycle(), answer.circulation()),
        run);
  }

  /** Returns the problem that was solved. */
  public FlowProblem problem() {
    return problem;
  }

  /** Returns a commodity's flow on an arc, which is 0 if it may not use the arc. */
  public double flow(int commodity, int arc) {
    int variable = problem.variable(commodity, arc);
    return variable == FlowProblem.NONE ? 0 : answer.point().flows[variable];
  }

  /**
   * Returns the flow on an arc of the commodity with this name, or throws {@link
   * IllegalArgumentException} if there is none.
   */
  public double flow(String commodity, int arc) {
    return flow(problem.commodity(commodity), arc);
  }

  /** Returns the flow of all commodities on an arc, unweighted. */
  public double totalFlow(int arc) {
    return totalFlows[arc];
  }

  /** Returns what one more unit of an arc's joint capacity would save; 0 if it has none. */
  public double price(int arc) {
    int joint = problem.jointCapacityOf(arc);
    return joint == FlowProblem.NONE ? 0 : answer.point().prices[joint];
  }

  /**
   * Returns what raising both limits of a side constraint by one unit would save. It is negative
   * where the lower one binds.
   */
  public double sidePrice(int side) {
    return answer.point()
        .prices[problem.jointCapacities() + Objects.checkIndex(side, problem.sideConstraints())];
  }

  /** Returns the sum that each side constraint limits. */
  public double[] sideSums() {
    return Matrices.times(Storage.of(problem.sideFactors()), answer.point().flows);
  }

  /** Returns a copy of the flows, by variable. */
  public double[] flows() {
    return answer.point().flows.clone();
  }

  /**
   * Returns a copy of the prices, by joint capacity and then by side constraint. None of the first
   * is negative.
   */
  public double[] prices() {
    return answer.point().prices.clone();
  }

  /** Returns a copy of the potentials, by balance, with the sign that {@link FlowCheck} defines. */
  public double[] potentials() {
    return answer.point().potentials.clone();
  }

  /** Returns the cause of {@link Status#INFEASIBLE}, and nothing under any other status. */
  public Optional<Bottleneck> bottleneck() {
    return status() == Status.INFEASIBLE
        ? Optional.of(Bottlenecks.of(problem, answer.point()))
        : Optional.empty();
  }

  /**
   * Returns the variables, in order, of the cycle behind {@link Status#UNBOUNDED}, or none. Under
   * side constraints there may be only a {@link #ray}.
   */
  public int[] unboundedCycle() {
    return answer.cycle().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns the circulation behind {@link Status#UNBOUNDED}, by variable. Under any other status it
   * is empty.
   */
  public double[] ray() {
    double[] ray =
        answer.circulation().toDense(status() == Status.UNBOUNDED ? problem.variables() : 0);
    answer.cycle().forEach(variable -> ray[variable] = 1);
    return ray;
  }

  @Override
  public Status status() {
    return answer.status();
  }

  @Override
  public double objective() {
    return status() == Status.INFEASIBLE ? Double.NaN : answer.check().objective();
  }

  @Override
  public double lowerBound() {
    return hasBound() ? answer.check().lowerBound() : Double.NaN;
  }

  @Override
  public double infeasibility() {
    return answer.check().infeasibility();
  }

  @Override
  public double dualInfeasibility() {
    return hasBound() ? answer.check().dualInfeasibility() : Double.NaN;
  }

  private boolean hasBound() {
    return status() != Status.INFEASIBLE && status() != Status.UNBOUNDED;
  }

  @Override
  public String toString() {
    return "FlowSolution[" + status() + ", objective=" + objective() + ", gap=" + gap() + "]";
  }
}
