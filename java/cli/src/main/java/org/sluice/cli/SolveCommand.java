package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolver;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Instance;
import org.sluice.io.result.JsonText;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.StoredOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Solve a linear or quadratic multicommodity flow problem.")
final class SolveCommand implements Command {
  @Parameters(paramLabel = "FILE", description = "MPS, DIMACS, or the .nod of four files.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Store the result in this folder.")
  @Nullable Path folder;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin ReadFlags readFlags = new ReadFlags();

  @Override
  public int run(Console console) throws IOException {
    SolveOptions options = solverFlags.options();
    FlowSolver solver = solverFlags.solver();
    ReadOptions readOptions = readFlags.over(ReadOptions.defaults());
    if (folder != null) {
      ResultFolder.requireWritable(folder);
    }
    BackendLoader backend = BackendLoader.start(options.backend());
    long start = System.nanoTime();
    Instance instance = Instance.read(file, readOptions);
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    backend.await();

    Outcome outcome;
    if (quiet) {
      outcome = Outcome.solve(instance, solver, options, read);
    } else {
      console.err().println(file + ": " + describe(instance.problem()));
      try (ProgressDisplay display = new ProgressDisplay(console, instance.maximizes())) {
        outcome = Outcome.solve(instance, solver, options.withListener(display), read);
      }
    }
    // An interrupt has had its effect, and must not also break off the writing.
    Thread.interrupted();
    print(console, instance, outcome);
    if (folder != null) {
      JsonText stored = solverFlags.addTo(new StoredOptions(readOptions, options.gap()).toJson());
      ResultFolder.write(folder, outcome.answer(), outcome.summary(), stored);
    }
    return ExitCode.of(outcome.summary().status());
  }

  private void print(Console console, Instance instance, Outcome outcome) {
    for (String fault : outcome.faults()) {
      console.problem("warning: on the file's own rows and columns, " + fault);
    }
    if (json) {
      console.out().println(outcome.summary().addTo(new JsonText()));
    } else {
      new ResultText(console).print(instance, outcome);
    }
  }

  static String describe(FlowProblem problem) {
    return String.join(
        ", ",
        ResultText.count(problem.commodities(), "commodity", "commodities"),
        ResultText.count(problem.nodes(), "node", "nodes"),
        ResultText.count(problem.arcs(), "arc", "arcs"),
        ResultText.count(problem.jointCapacities(), "joint capacity", "joint capacities"),
        ResultText.count(problem.variables(), "variable", "variables"));
  }
}
