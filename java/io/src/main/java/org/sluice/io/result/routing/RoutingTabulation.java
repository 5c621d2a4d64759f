package org.sluice.io.result.routing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.IntList;
import org.sluice.io.result.Table;
import org.sluice.io.result.Tabulation;
import org.sluice.io.table.Rows;

/** The tables of an origin-destination result, in time for the total length of its routes. */
public final class RoutingTabulation extends Tabulation {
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
      case ARCS -> arcs(answer.totalFlows, rows);
      case FLOWS -> flows(rows);
      case CAPACITIES -> capacities(answer.loads(), rows);
      case PATHS -> paths(rows);
      case COMMODITIES -> commodities(rows);
      default -> throw new IllegalArgumentException("routes have no table of " + table);
    }
  }

  @Override
  protected void writeStart(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      StartFile.write(answer, out);
    }
  }

  /** A commodity's arcs come in the order in which its routes first take them. */
  private void flows(Rows rows) throws IOException {
    String[] arcNames = new String[problem.arcs()];
    Arrays.setAll(arcNames, problem::arcName);
    double[] flows = new double[problem.arcs()];
    var taken = new IntList();
    List<Route> routes = answer.routes;
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      spread(route, flows, taken);
      if (index + 1 == routes.size() || routes.get(index + 1).commodity() != route.commodity()) {
        drain(problem.commodityName(route.commodity()), flows, taken, arcNames, rows);
      }
    }
  }

  private static void spread(Route route, double[] flows, IntList taken) {
    for (int position = 0; position < route.length(); position++) {
      int arc = route.arc(position);
      if (flows[arc] == 0) {
        taken.add(arc);
      }
      flows[arc] += route.flow();
    }
  }

  private static void drain(
      String commodity, double[] flows, IntList taken, String[] arcNames, Rows rows)
      throws IOException {
    for (int index = 0; index < taken.size(); index++) {
      int arc = taken.get(index);
      if (flows[arc] != 0) {
        rows.name(commodity).name(arcNames[arc]).number(flows[arc]).endRow();
        flows[arc] = 0;
      }
    }
    taken.clear();
  }

  private void paths(Rows rows) throws IOException {
    String[] nodeNames = new String[problem.nodes()];
    Arrays.setAll(nodeNames, problem::nodeName);
    for (Route route : answer.routes) {
      path(route, nodeNames, rows);
    }
  }

  /** Arcs go by their places in {@link Table#ARCS}, which no name can make ambiguous. */
  private void path(Route route, String[] nodeNames, Rows rows) throws IOException {
    var nodes = new StringBuilder(256).append(nodeNames[problem.origin(route.commodity())]);
    var arcs = new StringBuilder(256);
    double cost = 0;
    for (int position = 0; position < route.length(); position++) {
      int arc = route.arc(position);
      nodes.append(" > ").append(nodeNames[problem.head(arc)]);
      (position == 0 ? arcs : arcs.append(' ')).append(arc + 1);
      cost += problem.cost(arc);
    }
    rows.name(problem.commodityName(route.commodity())).number(route.flow()).number(cost);
    rows.name(nodes.toString()).name(arcs.toString()).endRow();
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
