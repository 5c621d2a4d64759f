package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Conversion;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Write an instance in another format.")
final class ConvertCommand implements Command {
  static final String OUT_HELP = "Ends in .mps, .nod, .dmx or .min, and .gz or .bz2 to compress.";

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "MPS, DIMACS, or the .nod of four files.")
  Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = OUT_HELP)
  Path target = Path.of("");

  @Mixin ReadFlags readFlags = new ReadFlags();

  @Override
  public int run(Console console) throws IOException {
    Conversion.convert(source, target, readFlags.over(ReadOptions.defaults()));
    return ExitCode.SUCCESS;
  }
}
