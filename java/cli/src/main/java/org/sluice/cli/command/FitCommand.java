package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.cli.flags.FitFlags;
import org.sluice.cli.job.FitJob;
import org.sluice.composite.fit.Regression;
import org.sluice.io.data.Dataset;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.options.StoredOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Fit a linear model, with l1 and l2 penalties.")
final class FitCommand extends SolvingCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "LIBSVM or CSV data, or a workbook's sheet.")
  Path file = Path.of("");

  @Mixin FitFlags fitFlags = new FitFlags();

  @Override
  Task read(Inputs inputs, double gap) throws IOException {
    fitFlags.requireValid();
    Dataset data = Dataset.read(inputs, file, fitFlags.target());
    Regression problem = fitFlags.problem(data);
    JsonText stored = new StoredOptions(inputs.options(), gap, fitFlags.loss()).toJson();
    fitFlags.addTo(stored);
    var job =
        new FitJob(data, fitFlags.loss(), problem, fitFlags.solver(data), fitFlags.path(problem));
    return new Task(file, job, stored);
  }
}
