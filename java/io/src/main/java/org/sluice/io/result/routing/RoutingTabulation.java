package org.sluice.io.result.routing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.result.NetworkTabulation;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.Table;
import org.sluice.io.table.Rows;

/** The tables of an origin-destination result, in time for the total length of its routes. */
public final class RoutingTabulation extends NetworkTabulation {
  private final RoutingAnswer answer;
  private final RoutingProblem problem;

  public RoutingTabulation(RoutingAnswer answer) {
    super(answer.problem, answer.prices);
    this.answer = answer;
    problem = answer.problem;
  }

  @Override
  protected Set<Table> tables() {
    return EnumSet.of(Table.ARCS, Table.FLOWS, Table.CAPACITIES, Table.PATHS, Table.COMMODITIES);
  }

  @Override
  protected void emit(Table table, Rows rows) throws IOException {
    switch (table) {
      case ARCS -> arcs(rows);
      case FLOWS -> RouteRows.flows(problem, answer.routes, rows);
      case CAPACITIES -> capacities(rows);
      case PATHS -> paths(rows);
      case COMMODITIES -> commodities(rows);
      default -> throw new IllegalArgumentException("routes have no table of " + table);
    }
  }

  @Override
  protected void writeOtherFiles(Path folder) throws IOException {
    StartFile.write(folder.resolve(ResultFolder.START), answer);
  }

  @Override
  protected double[] totalFlows() {
    return answer.totalFlows;
  }

  @Override
  protected double[] jointLoads() {
    return answer.loads();
  }

  @Override
  public Saving saving() {
    return problem.objective() == RoutingProblem.Objective.COST ? Saving.COST : Saving.UTILIZATION;
  }

  /** Under least utilization u, a unit of capacity makes room for u units of load. */
  @Override
  protected double savingPerPrice(double[] jointLoads) {
    double worst = 0;
    for (int joint = 0; joint < jointLoads.length; joint++) {
      if (problem.capacity(joint) > 0) {
        worst = Math.max(worst, jointLoads[joint] / problem.capacity(joint));
      }
    }
    return saving() == Saving.COST ? 1 : worst;
  }

  private void paths(Rows rows) throws IOException {
    var cells = new RouteRows(problem);
    for (Route route : answer.routes) {
      double cost = 0;
      for (int position = 0; position < route.length(); position++) {
        cost += problem.cost(route.arc(position));
      }
      rows.name(problem.commodityName(route.commodity())).number(route.flow()).number(cost);
      cells.endWith(route, rows);
    }
  }

  private void commodities(Rows rows) throws IOException {
    for (int k = 0; k < problem.commodities(); k++) {
      rows.name(problem.commodityName(k))
          .name(problem.nodeName(problem.origin(k)))
          .name(problem.nodeName(problem.destination(k)))
          .number(problem.demand(k))
          .number(answer.unserved[k])
          .endRow();
    }
  }
}
