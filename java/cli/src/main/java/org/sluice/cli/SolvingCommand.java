package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Console;
import org.sluice.cli.display.ProgressDisplay;
import org.sluice.cli.flags.LimitFlags;
import org.sluice.cli.job.Job;
import org.sluice.cli.job.Outcome;
import org.sluice.io.result.JsonText;
import org.sluice.io.result.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads an instance, solves it, and prints and stores the result. */
abstract class SolvingCommand implements Command {
  /** An instance that is ready to solve, with the options that a stored result is to record. */
  record Task(Path input, Job job, JsonText options) {}

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Store the result in this folder.")
  @Nullable Path folder;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Mixin LimitFlags limitFlags = new LimitFlags();

  /** Reads the instance and any start. */
  abstract Task read(Console console, double gap) throws IOException;

  @Override
  public final int run(Console console) throws IOException {
    SolveOptions options = limitFlags.options();
    if (folder != null) {
      ResultFolder.requireWritable(folder);
    }
    BackendLoader backend = BackendLoader.start(options.backend());
    long start = System.nanoTime();
    Task task = read(console, options.gap());
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    backend.await();

    Outcome outcome = solve(console, task, options, read);
    // An interrupt has had its effect, and must not also break off the writing.
    Thread.interrupted();
    print(console, outcome);
    if (folder != null) {
      outcome.tables().omissions().forEach(console::warn);
      limitFlags.addTo(task.options);
      ResultFolder.write(folder, outcome.tables(), outcome.summary(), task.options);
    }
    return ExitCode.of(outcome.summary().status());
  }

  private Outcome solve(Console console, Task task, SolveOptions options, Duration read) {
    Job job = task.job;
    if (quiet) {
      return job.solve(options, read);
    }
    console.err().println(task.input + ": " + job.sizes());
    try (ProgressDisplay display = new ProgressDisplay(console, job.maximizes())) {
      return job.solve(options.withListener(display), read);
    }
  }

  private void print(Console console, Outcome outcome) {
    outcome.warnings().forEach(console::warn);
    if (json) {
      console.out().println(outcome.summary().addTo(new JsonText()));
    } else {
      outcome.text().print(console, outcome.summary());
    }
  }
}
