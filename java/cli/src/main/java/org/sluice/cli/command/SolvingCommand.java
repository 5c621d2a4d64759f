package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Console;
import org.sluice.cli.display.ProgressDisplay;
import org.sluice.cli.flags.LimitFlags;
import org.sluice.cli.flags.MapFlags;
import org.sluice.cli.flags.ReportFlags;
import org.sluice.cli.flags.TextFlags;
import org.sluice.cli.job.Job;
import org.sluice.cli.job.Outcome;
import org.sluice.flow.Network;
import org.sluice.io.ReadOptions;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.Attachment;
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

  @Mixin ReportFlags reportFlags = new ReportFlags();
  @Mixin LimitFlags limitFlags = new LimitFlags();
  @Mixin TextFlags textFlags = new TextFlags();

  /** Reads the instance and any start. */
  abstract Task read(Inputs inputs, double gap) throws IOException;

  /** How the instance's own format is to be read. */
  ReadOptions readOptions() {
    return ReadOptions.defaults();
  }

  /** Only the commands that may be given a network offer these. */
  MapFlags mapFlags() {
    return new MapFlags();
  }

  @Override
  public final int run(Console console) throws IOException {
    SolveOptions options = limitFlags.options();
    if (folder != null) {
      ResultFolder.requireWritable(folder);
    }
    reportFlags.requireValid(folder);
    mapFlags().requireValid(reportFlags.report != null, folder);
    Inputs inputs = textFlags.inputs(console, readOptions());
    BackendLoader backend = BackendLoader.start(options.backend());
    long start = System.nanoTime();
    Task task = read(inputs, options.gap());
    var attachments = new Attachments(reportFlags, mapFlags(), inputs, task.input, task.job);
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    inputs.warnings().forEach(console::warn);
    task.job.warnings().forEach(console::warn);
    Network network = task.job.network();
    if (network != null && network.commodities() == 0) {
      console.warn(task.input + ": there is no demand; is a file cut short?");
    }
    backend.await();

    InterruptHook.enter(InterruptHook.Stage.SOLVING);
    Outcome outcome = solve(console, task, attachments, options, read);
    InterruptHook.enter(InterruptHook.Stage.WRITING);
    print(console, outcome);
    store(console, outcome, task.options, attachments.of(outcome, options.gap(), console));
    return ExitCode.of(outcome.summary().status());
  }

  /** An attachment that lies in the result's folder becomes a part of the result. */
  private void store(
      Console console, Outcome outcome, JsonText options, List<Attachment> attachments)
      throws IOException {
    List<Attachment> inside = new ArrayList<>();
    if (folder != null) {
      for (Attachment attachment : attachments) {
        if (Attachment.isIn(attachment.file(), folder)) {
          inside.add(attachment);
        }
      }
      outcome.tables().omissions().forEach(console::warn);
      limitFlags.addTo(options);
      ResultFolder.write(folder, outcome.tables(), outcome.summary(), options, inside);
    }
    for (Attachment attachment : attachments) {
      if (!inside.contains(attachment)) {
        attachment.writeTo(attachment.file());
      }
    }
  }

  private Outcome solve(
      Console console, Task task, Attachments attachments, SolveOptions options, Duration read) {
    Job job = task.job;
    if (quiet) {
      return job.solve(attachments.recording(options), read);
    }
    console.err().println(task.input + ": " + job.sizes());
    try (ProgressDisplay display = new ProgressDisplay(console, job.maximizes())) {
      return job.solve(attachments.recording(options.withListener(display)), read);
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
