package org.sluice.cli.display;

import org.sluice.Status;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.Network;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.json.JsonText;

/** Statuses, sizes and numbers as people read them. */
public final class Words {

  private Words() {}

  public static String of(Status status) {
    return JsonText.word(status).replace('_', ' ');
  }

  /** The sizes of a problem. */
  public static String of(Network problem) {
    String sizes =
        String.join(
            ", ",
            count(problem.commodities(), "commodity", "commodities"),
            count(problem.nodes(), "node", "nodes"),
            count(problem.arcs(), "arc", "arcs"),
            count(problem.jointCapacities(), "joint capacity", "joint capacities"));
    return problem instanceof FlowProblem flow
        ? sizes + ", " + count(flow.variables(), "variable", "variables")
        : sizes;
  }

  /** The sizes of a general program. */
  public static String of(QuadraticProgram program) {
    String sizes =
        count(program.rows(), "row", "rows") + ", " + count(program.columns(), "column", "columns");
    return program.blocks() == 0
        ? sizes
        : sizes + ", " + count(program.blocks(), "block", "blocks");
  }

  /** The sizes of a congested network. */
  public static String of(TrafficProblem problem, int zones) {
    return String.join(
        ", ",
        count(zones, "zone", "zones"),
        count(problem.nodes(), "node", "nodes"),
        count(problem.arcs(), "link", "links"),
        count(problem.userClasses().size(), "user class", "user classes"),
        count(problem.commodities(), "pair with demand", "pairs with demand"));
  }

  static String count(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
