package org.sluice.io.result.traffic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sluice.flow.routing.Route;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.SelectedFlows;
import org.sluice.flow.traffic.TrafficFlows;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.LinkFormula;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.result.NetworkTabulation;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.Table;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.result.options.TrafficTerms.Large;
import org.sluice.io.result.routing.RouteRows;
import org.sluice.io.result.traffic.TrafficCase.Trip;
import org.sluice.io.table.Rows;

/** The tables of a traffic assignment. All follow from the same routes, so they always agree. */
public final class TrafficTabulation extends NetworkTabulation {
  /** Routes with more arcs than this in all take over 250 MB as text, which must be asked for. */
  private static final long MOST_ARCS_UNASKED = 20_000_000;

  private final TrafficAnswer answer;
  private final TrafficProblem problem;
  private final TrafficFlows flows;
  private final TrafficTerms terms;
  private final int threads;

  /** The threads serve the skims. */
  public TrafficTabulation(TrafficAnswer answer, int threads) {
    super(answer.problem, new double[0]);
    this.answer = answer;
    this.threads = threads;
    problem = answer.problem;
    flows = answer.flows;
    terms = answer.input.terms;
  }

  @Override
  protected Set<Table> tables() {
    Set<Table> tables = EnumSet.of(Table.ARCS, Table.HISTORY);
    include(tables, answer.reportsUnconnected(), Table.UNCONNECTED);
    if (answer.infeasible) {
      // Flows that serve only part of the demand would mislead any further analysis.
      tables.add(Table.CERTIFICATE);
      return tables;
    }
    include(tables, problem.userClasses().size() > 1, Table.CLASS_FLOWS);
    include(tables, !terms.without().contains(Large.SKIMS), Table.SKIMS);
    include(tables, !terms.without().contains(Large.PATHS) && !hasTooManyPaths(), Table.TRIP_PATHS);
    include(tables, terms.with().contains(Large.FLOWS), Table.FLOWS, Table.TRIP_COMMODITIES);
    include(tables, !terms.selections().isEmpty(), Table.SELECTED_ARCS, Table.SELECTED_PAIRS);
    return tables;
  }

  private static void include(Set<Table> tables, boolean wanted, Table... more) {
    if (wanted) {
      tables.addAll(Set.of(more));
    }
  }

  /** Whether the routes are left out of the tables for their size alone. */
  private boolean hasTooManyPaths() {
    if (answer.infeasible
        || terms.with().contains(Large.PATHS)
        || terms.without().contains(Large.PATHS)) {
      return false;
    }
    long arcs = 0;
    for (Route route : flows.routes()) {
      arcs += route.length();
      if (arcs > MOST_ARCS_UNASKED) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> omissions() {
    return hasTooManyPaths()
        ? List.of("paths.csv would exceed 250 MB and is left out; --with paths stores it")
        : List.of();
  }

  @Override
  protected void emit(Table table, Rows rows) throws IOException {
    switch (table) {
      case ARCS -> arcs(rows);
      case HISTORY -> answer.history.emit(rows);
      case UNCONNECTED -> unconnected(rows);
      case CERTIFICATE -> certificate(rows);
      case CLASS_FLOWS -> classFlows(rows);
      case SKIMS -> new SkimRows(answer).emit(rows, threads);
      case TRIP_PATHS -> paths(rows);
      case FLOWS -> RouteRows.flows(problem, flows.routes(), rows);
      case TRIP_COMMODITIES -> commodities(rows);
      case SELECTED_ARCS -> selectedArcs(rows);
      case SELECTED_PAIRS -> selectedPairs(rows);
      default -> throw new IllegalArgumentException("traffic has no table of " + table);
    }
  }

  @Override
  protected void writeOtherFiles(Path folder) throws IOException {
    RouteFile.write(folder.resolve(ResultFolder.START), answer);
    if (!answer.infeasible) {
      FlowFile.write(folder.resolve(ResultFolder.FLOW_FILE), answer);
    }
  }

  @Override
  protected double[] totalFlows() {
    return IntStream.range(0, problem.arcs()).mapToDouble(flows::totalFlow).toArray();
  }

  @Override
  protected double[] jointLoads() {
    return new double[0];
  }

  @Override
  public Saving saving() {
    return terms.objective() == TrafficProblem.Objective.SYSTEM_OPTIMUM
        ? Saving.TIME
        : Saving.TIME_AT_THESE_FLOWS;
  }

  /**
   * The saving is minus the derivative of flow x time in the capacity. Kleinrock's time depends on
   * capacity - flow, and the others on flow / capacity.
   */
  @Override
  protected ArcLoad underOwnLimit(int arc, double flow) {
    LinkCost cost = problem.linkCost(arc);
    double relief = terms.formula() == LinkFormula.KLEINROCK ? 1 : flow / cost.capacity();
    double saving = flow > 0 && cost.slope(flow) > 0 ? flow * cost.slope(flow) * relief : 0;
    return new ArcLoad(flow, flow, cost.capacity(), flows.cost(0, arc), saving);
  }

  private Rows pair(int commodity, Rows rows) throws IOException {
    Trip trip = answer.input.trip(commodity);
    return rows.name(trip.userClass()).name(trip.origin()).name(trip.destination());
  }

  private void unconnected(Rows rows) throws IOException {
    for (int k : answer.unconnected()) {
      pair(k, rows).number(answer.input.stated.demand(k)).endRow();
    }
  }

  private void certificate(Rows rows) throws IOException {
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (answer.prices[arc] != 0) {
        rows.name(problem.arcName(arc)).number(answer.prices[arc]).endRow();
      }
    }
  }

  private void classFlows(Rows rows) throws IOException {
    for (int userClass = 0; userClass < problem.userClasses().size(); userClass++) {
      for (int arc = 0; arc < problem.arcs(); arc++) {
        rows.name(problem.userClasses().get(userClass).name()).name(problem.arcName(arc));
        rows.number(flows.classFlow(userClass, arc)).number(flows.cost(userClass, arc)).endRow();
      }
    }
  }

  private void paths(Rows rows) throws IOException {
    var cells = new RouteRows(problem);
    for (Route route : flows.routes()) {
      cells.endWith(
          route, pair(route.commodity(), rows).number(route.flow()).number(flows.cost(route)));
    }
  }

  private void commodities(Rows rows) throws IOException {
    for (int k = 0; k < problem.commodities(); k++) {
      pair(k, rows.name(problem.commodityName(k))).number(problem.demand(k)).endRow();
    }
  }

  private void selectedArcs(Rows rows) throws IOException {
    for (Map.Entry<String, int[]> selection : answer.input.selections.entrySet()) {
      SelectedFlows selected = flows.selectLinks(selection.getValue());
      for (int arc = 0; arc < problem.arcs(); arc++) {
        if (selected.totalFlow(arc) != 0) {
          rows.name(selection.getKey()).name(problem.arcName(arc));
          rows.number(selected.totalFlow(arc)).endRow();
        }
      }
    }
  }

  private void selectedPairs(Rows rows) throws IOException {
    for (Map.Entry<String, int[]> selection : answer.input.selections.entrySet()) {
      SelectedFlows selected = flows.selectLinks(selection.getValue());
      for (int k = 0; k < problem.commodities(); k++) {
        if (selected.demand(k) != 0) {
          pair(k, rows.name(selection.getKey())).number(selected.demand(k)).endRow();
        }
      }
    }
  }
}
