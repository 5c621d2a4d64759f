package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;
import static org.sluice.cli.flags.UsageException.require;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.routing.RoutingProblem.Objective;
import org.sluice.io.format.Format;
import org.sluice.io.result.options.RoutingTerms;
import picocli.CommandLine.Option;

/** The options of a solve that only origin-destination pairs take. */
public final class RoutingFlags {
  @Option(
      names = "--objective",
      paramLabel = "cost|utilization",
      description = "For pairs: least cost (default), or least utilization of the fullest arc.")
  @Nullable Objective objective;

  @Option(
      names = "--unserved-price",
      paramLabel = "P",
      description = "For pairs: let demands with no price of their own go unserved, at P a unit.")
  @Nullable Double unservedPrice;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      description = "For pairs: start from this stored result. The instance may have changed.")
  @Nullable Path start;

  public @Nullable Path start() {
    return start;
  }

  public RoutingTerms terms() {
    Objective aim = objective == null ? Objective.COST : objective;
    if (unservedPrice == null) {
      return new RoutingTerms(aim, Double.POSITIVE_INFINITY);
    }
    require(
        unservedPrice >= 0 && Double.isFinite(unservedPrice),
        "--unserved-price",
        "finite and at least 0",
        unservedPrice);
    refuse(
        aim != Objective.COST,
        "--unserved-price",
        "--objective cost",
        "utilization serves all demand");
    return new RoutingTerms(aim, unservedPrice);
  }

  /** Refuses each of these options, for an input in a node-arc format. */
  public void requireNone(Format format) {
    String scope = Format.PAIR_FILE.words() + " or " + Format.TABLES.words();
    String found = "the input is " + format.words();
    refuse(objective != null, "--objective", scope, found);
    refuse(unservedPrice != null, "--unserved-price", scope, found);
    refuse(start != null, "--start", scope, found);
  }
}
