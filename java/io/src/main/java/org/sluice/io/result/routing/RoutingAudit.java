package org.sluice.io.result.routing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingCheck;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.IntList;
import org.sluice.internal.Tolerance;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Key;
import org.sluice.io.result.Proof;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;
import org.sluice.io.result.options.Form;
import org.sluice.io.result.options.RoutingTerms;
import org.sluice.io.table.TableCursor;

/**
 * Verifies a stored result of an origin-destination instance. The routes' flows and arcs and the
 * capacities' prices are taken as stated; all else in the folder must follow from them.
 */
public final class RoutingAudit {
  private static final int FLOW_CELL = 1;
  private static final int ARCS_CELL = 4;

  private RoutingAudit() {}

  /** Recomputes all that the folder states, and holds its status to the given gap. */
  public static Proof verify(StoredResult stored, RoutingProblem instance, double gap)
      throws IOException {
    RoutingProblem problem = ((RoutingTerms) stored.require(Form.PAIRS)).applyTo(instance);
    Status status = stored.status();
    List<Route> routes = readRoutes(stored.folder(), problem);
    double[] prices = Key.prices(stored.folder(), problem);
    RoutingCheck check = RoutingCheck.of(problem, routes, prices);
    var answer = new RoutingAnswer(problem, routes, prices, check);
    Figures figures = figures(answer, check, check.lowerBound(), status);

    List<String> faults = Proof.faultsOf(figures, status, gap, "a demand or joint capacity");
    addImpossibilities(answer, check, status, faults);
    faults.addAll(stored.differences(figures(answer, check, claimedBound(stored, check), status)));
    var tables = new RoutingTabulation(answer);
    faults.addAll(stored.differences(tables, tables.tables()));
    Path start = Table.existing(stored.folder(), ResultFolder.START);
    if (!StartFile.matches(start, answer)) {
      faults.add(start + ": these are not the routes and prices of the tables");
    }
    return new Proof(figures, faults);
  }

  private static Figures figures(
      RoutingAnswer answer, RoutingCheck check, double bound, Status status) {
    double objective = check.objective();
    double gap = Tolerance.relative(objective - bound, objective);
    var figures = new Figures(objective, bound, gap, check.infeasibility(), 0);
    return answer.complete(figures.under(status), status);
  }

  /** A stopped run had no time to find its prices' bound, so it may claim a lower one, or none. */
  private static double claimedBound(StoredResult stored, RoutingCheck check)
      throws FileFormatException {
    double claimed = stored.lowerBound();
    return stored.status() == Status.OPTIMAL || claimed > check.lowerBound()
        ? check.lowerBound()
        : claimed;
  }

  private static void addImpossibilities(
      RoutingAnswer answer, RoutingCheck check, Status status, List<String> faults) {
    if (!Double.isFinite(check.infeasibility())) {
      faults.add("a route is broken, has a negative flow, or passes through a closed node");
    }
    if (!Arrays.stream(answer.prices).allMatch(price -> price >= 0)) {
      faults.add("a price is negative or missing");
    }
    if (status == Status.UNBOUNDED) {
      faults.add("no cost is negative, so the problem cannot be unbounded");
    }
    if (status == Status.INFEASIBLE
        && RoutingCheck.provenBottleneck(answer.problem, answer.prices).isEmpty()) {
      faults.add("the prices do not prove that no routing is feasible");
    }
  }

  private static List<Route> readRoutes(Path folder, RoutingProblem problem) throws IOException {
    Key commodity = Key.byName(0, problem.commodities(), problem::commodityName);
    List<Route> routes = new ArrayList<>();
    try (TableCursor row = Table.PATHS.open(folder)) {
      while (row.next()) {
        routes.add(Route.of(commodity.of(row), row.number(FLOW_CELL), arcs(row, problem.arcs())));
      }
    }
    routes.sort(Comparator.comparingInt(Route::commodity));
    return routes;
  }

  private static int[] arcs(TableCursor row, int count) throws FileFormatException {
    String text = row.text(ARCS_CELL);
    var arcs = new IntList();
    for (int at = 0; at < text.length(); at++) {
      long place = 0;
      for (; at < text.length() && text.charAt(at) != ' ' && place <= count; at++) {
        int digit = text.charAt(at) - '0';
        place = digit >= 0 && digit <= 9 ? 10 * place + digit : Long.MAX_VALUE;
      }
      if (place < 1 || place > count) {
        throw row.invalid(ARCS_CELL, "numbers from 1 to " + count + ", with a space between them");
      }
      arcs.add((int) place - 1);
    }
    return arcs.toArray();
  }
}
