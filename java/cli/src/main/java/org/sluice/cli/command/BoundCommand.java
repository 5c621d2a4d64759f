package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.cli.flags.BoundFlags;
import org.sluice.cli.job.BoundJob;
import org.sluice.io.bound.BoundInstance;
import org.sluice.io.bound.GeneralizedAssignment;
import org.sluice.io.bound.SetCovering;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.options.BoundTerms;
import org.sluice.io.result.options.StoredOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Find the Lagrangian bound of an integer program.")
final class BoundCommand extends SolvingCommand {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "gap (generalized assignment) or scp (set covering).")
  BoundTerms kind = BoundTerms.GAP;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "One instance, in OR-Library's format.")
  Path file = Path.of("");

  @Mixin BoundFlags boundFlags = new BoundFlags();

  @Override
  Task read(Inputs inputs, double gap) throws IOException {
    boundFlags.requireValid();
    BoundInstance instance =
        switch (kind) {
          case GAP -> GeneralizedAssignment.read(inputs, file);
          case SCP -> SetCovering.read(inputs, file);
        };
    JsonText stored = new StoredOptions(inputs.options(), gap, kind).toJson();
    boundFlags.addTo(stored);
    return new Task(
        file,
        new BoundJob(instance, boundFlags.method(instance), boundFlags.prices(instance)),
        stored);
  }
}
