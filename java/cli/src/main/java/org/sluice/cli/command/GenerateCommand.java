package org.sluice.cli.command;

import static org.sluice.cli.flags.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.sluice.cli.display.Console;
import org.sluice.cli.display.Words;
import org.sluice.cli.generate.DenseFamily;
import org.sluice.cli.generate.GridFamily;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.Network;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FlowFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Write a feasible test instance.")
final class GenerateCommand implements Command {
  /** Keeps the number of variables, at most eight times this, well within an int. */
  private static final long MOST_BALANCES = 50_000_000;

  /** Of nodes and of pairs; a heap of a few gigabytes holds as many. */
  private static final int MOST_PAIRS = 10_000_000;

  enum Family {
    DENSE,
    GRID,
    PAIRS
  }

  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description = {
        "dense: a random network, with many sources and sinks for each commodity.",
        "grid: a square grid, with one origin and destination for each commodity.",
        "pairs: the same grid as origin-destination pairs, of which it can hold millions."
      })
  Family family = Family.DENSE;

  @Parameters(index = "1", paramLabel = "OUT", description = ConvertCommand.OUT_HELP)
  Path target = Path.of("");

  @Option(names = "--nodes", paramLabel = "N", description = "Default: 64.")
  int nodes = 64;

  @Option(names = "--commodities", paramLabel = "N", description = "Default: 8; for pairs, 1000.")
  @Nullable Integer commodities;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Override
  public int run(Console console) throws IOException {
    int count = commodities != null ? commodities : family == Family.PAIRS ? 1000 : 8;
    require(nodes >= 2, "--nodes", "at least 2", nodes);
    require(count >= 1, "--commodities", "at least 1", count);
    Network problem = family == Family.PAIRS ? writePairs(count) : writeNodeArc(count);
    console.err().println(target + ": " + Words.of(problem));
    return ExitCode.SUCCESS;
  }

  private Network writePairs(int count) throws IOException {
    require(nodes <= MOST_PAIRS, "--nodes", "at most " + MOST_PAIRS, nodes);
    require(count <= MOST_PAIRS, "--commodities", "at most " + MOST_PAIRS, count);
    RoutingProblem problem = GridFamily.pairs(nodes, count, new Random(seed));
    FlowFiles.write(problem, target);
    return problem;
  }

  private Network writeNodeArc(int count) throws IOException {
    long balances = (long) nodes * count;
    require(
        balances <= MOST_BALANCES,
        "--nodes times --commodities",
        "at most " + MOST_BALANCES,
        balances);
    Random random = new Random(seed);
    FlowProblem problem =
        family == Family.DENSE
            ? DenseFamily.generate(nodes, count, random)
            : GridFamily.generate(nodes, count, random);
    FlowFiles.write(problem, target);
    return problem;
  }
}
