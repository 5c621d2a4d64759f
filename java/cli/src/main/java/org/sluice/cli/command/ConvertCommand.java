package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.ReadFlags;
import org.sluice.cli.flags.TextFlags;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Conversion;
import org.sluice.io.format.Source;
import org.sluice.io.input.Inputs;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Write an instance in another format.")
final class ConvertCommand implements Command {
  static final String IN_HELP =
      "MPS, QPS, DIMACS, the .nod of four files, a pair file, a folder or workbook with arcs and demands, or - for standard input.";
  static final String OUT_HELP =
      "Ends in .mps, .qps, .nod, .dmx, .min or .txt (for pairs), and .gz or .bz2 to compress. With no extension, a folder of tables.";

  @Parameters(index = "0", paramLabel = "IN", description = IN_HELP)
  Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = OUT_HELP)
  Path target = Path.of("");

  @Mixin ReadFlags readFlags = new ReadFlags();
  @Mixin TextFlags textFlags = new TextFlags();

  @Override
  public int run(Console console) throws IOException {
    Inputs inputs = textFlags.inputs(console, readFlags.over(ReadOptions.defaults()));
    try (Source input = Source.open(inputs, source)) {
      readFlags.requireFit(input.format());
      Conversion.convert(input, target);
    }
    inputs.warnings().forEach(console::warn);
    return ExitCode.SUCCESS;
  }
}
