package org.sluice.io;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.block.QuadraticProgram;
import org.sluice.io.format.Source;
import org.sluice.io.input.Inputs;
import org.sluice.io.mps.DecReader;
import org.sluice.io.mps.MpsWriter;
import org.sluice.io.mps.Programs;

/**
 * Linear and quadratic programs in MPS and QPS files, which may be compressed with gzip or bzip2.
 */
public final class ProgramFiles {
  private ProgramFiles() {}

  /** Reads a program with {@link ReadOptions#defaults}. */
  public static QuadraticProgram read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a program. Its rows are the file's, in order, but for the objective.
   *
   * @throws FileFormatException if the file is malformed, or in another format
   */
  public static QuadraticProgram read(Path file, ReadOptions options) throws IOException {
    try (Source source = Source.open(new Inputs(options), file)) {
      return source.readProgram();
    }
  }

  /**
   * Returns a program with the blocks that a {@code .dec} file declares.
   *
   * @throws FileFormatException if the file is malformed, names an unknown row, or puts a column
   *     into two blocks
   */
  public static QuadraticProgram readBlocks(Path file, QuadraticProgram program)
      throws IOException {
    return readBlocks(file, program, ReadOptions.defaults());
  }

  /**
   * As {@link #readBlocks(Path, QuadraticProgram)}, for a file whose encoding needs to be stated.
   */
  public static QuadraticProgram readBlocks(
      Path file, QuadraticProgram program, ReadOptions options) throws IOException {
    return DecReader.read(new Inputs(options), file, program);
  }

  /**
   * Writes MPS in full precision, whole or not at all. A name that ends in {@code .gz} or {@code
   * .bz2} compresses. Blocks are not written.
   *
   * @throws FileFormatException if MPS cannot express a name or a limit
   */
  public static void write(QuadraticProgram program, Path file) throws IOException {
    MpsWriter.write(Programs.toFile(program, file), file);
  }
}
