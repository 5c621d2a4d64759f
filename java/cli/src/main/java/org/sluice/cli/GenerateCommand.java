package org.sluice.cli;

import static org.sluice.cli.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.sluice.cli.generate.DenseFamily;
import org.sluice.cli.generate.GridFamily;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FlowFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Write a feasible test instance.")
final class GenerateCommand implements Command {
  /** Keeps the number of variables, at most eight times this, well within an int. */
  private static final long MOST_BALANCES = 50_000_000;

  enum Family {
    DENSE,
    GRID
  }

  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description = {
        "dense: a random network, with many sources and sinks for each commodity.",
        "grid: a square grid, with one origin and destination for each commodity."
      })
  Family family = Family.DENSE;

  @Parameters(index = "1", paramLabel = "OUT", description = ConvertCommand.OUT_HELP)
  Path target = Path.of("");

  @Option(names = "--nodes", paramLabel = "N", description = "Default: 64.")
  int nodes = 64;

  @Option(names = "--commodities", paramLabel = "K", description = "Default: 8.")
  int commodities = 8;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  long seed = 1;

  @Override
  public int run(Console console) throws IOException {
    require(nodes >= 2, "--nodes", "at least 2", nodes);
    require(commodities >= 1, "--commodities", "at least 1", commodities);
    long balances = (long) nodes * commodities;
    require(
        balances <= MOST_BALANCES,
        "--nodes times --commodities",
        "at most " + MOST_BALANCES,
        balances);
    Random random = new Random(seed);
    FlowProblem problem =
        switch (family) {
          case DENSE -> DenseFamily.generate(nodes, commodities, random);
          case GRID -> GridFamily.generate(nodes, commodities, random);
        };
    FlowFiles.write(problem, target);
    console.err().println(target + ": " + SolveCommand.describe(problem));
    return ExitCode.SUCCESS;
  }
}
