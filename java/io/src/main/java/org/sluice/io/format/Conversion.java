package org.sluice.io.format;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.mps.MpsWriter;
import org.sluice.io.network.DimacsWriter;
import org.sluice.io.network.FourFileWriter;
import org.sluice.io.structure.NodeArcProgram;
import org.sluice.io.text.Lines;

/** Writes problems in the format that a file's name asks for. */
public final class Conversion {
  private Conversion() {}

  public static void write(FlowProblem problem, Path target) throws IOException {
    switch (Format.ofName(target)) {
      case MPS -> MpsWriter.write(NodeArcProgram.of(problem), target);
      case FOUR_FILES -> FourFileWriter.write(problem, target);
      case DIMACS -> DimacsWriter.write(problem, target);
    }
  }

  /** Converts a file. From MPS to MPS, the program keeps its names and need not be a flow. */
  public static void convert(Path source, Path target, ReadOptions options) throws IOException {
    Format wanted = Format.ofName(target);
    try (Lines lines = Lines.open(source)) {
      Format found = Format.ofContent(lines);
      if (found == Format.MPS && wanted == Format.MPS) {
        MpsWriter.write(MpsReader.read(lines, options), target);
        return;
      }
      Instance instance = Instance.read(lines, found, options);
      if (instance.maximizes()) {
        throw new FileFormatException(
            target, "this format always minimizes, but " + source + " maximizes; write .mps");
      }
      write(instance.problem(), target);
    }
  }
}
