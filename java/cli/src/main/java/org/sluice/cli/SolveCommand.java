package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Console;
import org.sluice.cli.display.ProgressDisplay;
import org.sluice.cli.display.Words;
import org.sluice.cli.job.Job;
import org.sluice.cli.job.NodeArcJob;
import org.sluice.cli.job.Outcome;
import org.sluice.cli.job.RoutingJob;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Source;
import org.sluice.io.result.JsonText;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.RoutingTerms;
import org.sluice.io.result.StoredOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Solve a linear or quadratic multicommodity flow problem.")
final class SolveCommand implements Command {
  @Parameters(paramLabel = "FILE", description = ConvertCommand.IN_HELP)
  Path file = Path.of("");

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Store the result in this folder.")
  @Nullable Path folder;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin RoutingFlags routingFlags = new RoutingFlags();
  @Mixin ReadFlags readFlags = new ReadFlags();

  @Override
  public int run(Console console) throws IOException {
    SolveOptions options = solverFlags.options();
    ReadOptions readOptions = readFlags.over(ReadOptions.defaults());
    if (folder != null) {
      ResultFolder.requireWritable(folder);
    }
    BackendLoader backend = BackendLoader.start(options.backend());
    long start = System.nanoTime();
    RoutingTerms terms;
    Job job;
    try (Source source = Source.open(file)) {
      readFlags.requireFit(source.format());
      terms = source.format().holdsPairs() ? routingFlags.terms() : null;
      job = terms == null ? nodeArcJob(source, readOptions) : routingJob(source, terms);
    }
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    backend.await();

    Outcome outcome = solve(console, job, options, read);
    // An interrupt has had its effect, and must not also break off the writing.
    Thread.interrupted();
    print(console, outcome);
    if (folder != null) {
      JsonText stored = new StoredOptions(readOptions, options.gap(), terms).toJson();
      ResultFolder.write(folder, outcome.tables(), outcome.summary(), solverFlags.addTo(stored));
    }
    return ExitCode.of(outcome.summary().status());
  }

  private Job nodeArcJob(Source source, ReadOptions readOptions) throws IOException {
    routingFlags.requireNone(source.format());
    FlowSolver solver = solverFlags.flowSolver();
    return new NodeArcJob(source.readNodeArc(readOptions), solver);
  }

  private Job routingJob(Source source, RoutingTerms terms) throws IOException {
    RoutingSolver solver = solverFlags.routingSolver(routingFlags.start);
    return new RoutingJob(terms.applyTo(source.readRouting()), solver);
  }

  private Outcome solve(Console console, Job job, SolveOptions options, Duration read) {
    if (quiet) {
      return job.solve(options, read);
    }
    console.err().println(file + ": " + Words.of(job.problem()));
    try (ProgressDisplay display = new ProgressDisplay(console, job.maximizes())) {
      return job.solve(options.withListener(display), read);
    }
  }

  private void print(Console console, Outcome outcome) {
    for (String fault : outcome.faults()) {
      console.problem("warning: on the file's own rows and columns, " + fault);
    }
    if (json) {
      console.out().println(outcome.summary().addTo(new JsonText()));
    } else {
      outcome.text().print(console, outcome.summary());
    }
  }
}
