package org.sluice.io.result.traffic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.flow.traffic.TrafficCheck;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Proof;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;

/**
 * Verifies a stored traffic assignment. What the {@link RouteFile} holds is taken as stated; all
 * else in the folder must follow from it and the instance.
 */
public final class TrafficAudit {
  private TrafficAudit() {}

  /** Recomputes all that the folder states, and holds its status to the gap of the options. */
  public static Proof verify(StoredResult stored, TrafficCase input, SolveOptions options)
      throws IOException {
    Status status = stored.status();
    Path start = Table.existing(stored.folder(), ResultFolder.START);
    RouteFile.Stored routes = RouteFile.read(stored.folder(), input.problem());
    TrafficCheck check = routes.check();
    var answer =
        new TrafficAnswer(
            input, status, check.flows(), routes.prices().toArray(), routes.history());
    Figures figures = answer.complete(figures(stored, check).under(status));

    List<String> faults =
        Proof.faultsOf(figures, status, options.gap(), "a demand or a link's limit");
    addImpossibilities(answer, check, status, faults);
    faults.addAll(stored.differences(figures.with("iterations", answer.history.iterations())));
    if (!RouteFile.matches(start, answer)) {
      faults.add(start + ": these are not the nodes, links and user classes of the instance");
    }
    // Broken routes have failed the check already, and may give times that no skim can use.
    if (Double.isFinite(check.infeasibility())) {
      addDifferentTables(stored, answer, options.threads(), faults);
    }
    return new Proof(figures, faults);
  }

  /** A run that stopped may not have measured its gap, and then claims none. */
  private static Figures figures(StoredResult stored, TrafficCheck check)
      throws FileFormatException {
    boolean measured = stored.status() == Status.OPTIMAL || !Double.isNaN(stored.lowerBound());
    return new Figures(
        check.objective(),
        measured ? check.lowerBound() : Double.NaN,
        measured ? check.gap() : Double.NaN,
        check.infeasibility(),
        0);
  }

  private static void addImpossibilities(
      TrafficAnswer answer, TrafficCheck check, Status status, List<String> faults) {
    if (!Double.isFinite(check.infeasibility())) {
      faults.add("a route is broken, has a negative flow, or passes where its class may not");
    }
    if (status == Status.UNBOUNDED || status == Status.CONVERGED) {
      faults.add("a traffic assignment never ends with this status");
    }
    if (answer.infeasible
        && TrafficCheck.provenBottleneck(answer.problem, answer.prices).isEmpty()) {
      faults.add("all demand has a route, and the prices do not prove that it cannot fit");
    }
  }

  private static void addDifferentTables(
      StoredResult stored, TrafficAnswer answer, int threads, List<String> faults)
      throws IOException {
    var tabulation = new TrafficTabulation(answer, threads);
    faults.addAll(stored.differences(tabulation));
    if (!answer.infeasible) {
      Path file = stored.folder().resolve(ResultFolder.FLOW_FILE);
      if (Files.isRegularFile(file)) {
        FlowFile.difference(file, answer).ifPresent(faults::add);
      } else {
        faults.add(StoredResult.missing(file));
      }
    }
  }
}
