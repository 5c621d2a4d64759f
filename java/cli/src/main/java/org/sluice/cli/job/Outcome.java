package org.sluice.cli.job;

import java.util.List;
import java.util.Optional;
import org.sluice.Status;
import org.sluice.cli.display.ResultText;
import org.sluice.flow.Bottleneck;
import org.sluice.io.result.Summary;
import org.sluice.io.result.Tabulation;

/**
 * A solution as it stands on the instance's file, ready to be printed and stored.
 *
 * @param warnings what the user should know of the run, such as why the file's own rows do not bear
 *     out the solver's status
 * @param bottleneck the arcs that make the problem infeasible, if it is
 */
public record Outcome(
    Summary summary,
    ResultText text,
    Tabulation tables,
    List<String> warnings,
    List<Integer> bottleneck) {
  Outcome(Summary summary, ResultText text, Tabulation tables, List<String> warnings) {
    this(summary, text, tables, warnings, List.of());
  }

  /** The same, with a solver's bottleneck if the status has stood. */
  Outcome with(Optional<Bottleneck> found) {
    return found.isPresent() && summary.status() == Status.INFEASIBLE
        ? new Outcome(summary, text, tables, warnings, found.get().arcs())
        : this;
  }
}
