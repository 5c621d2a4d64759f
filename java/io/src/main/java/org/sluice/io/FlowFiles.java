package org.sluice.io;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.io.format.Conversion;
import org.sluice.io.format.Instance;

/**
 * Flow problems in files: MPS, the four-file Mnetgen and Jones-Lustig format, and DIMACS min-cost
 * flow, each plain or compressed with gzip or bzip2.
 */
public final class FlowFiles {
  private FlowFiles() {}

  /** Reads a problem with {@link ReadOptions#defaults}. */
  public static FlowProblem read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a problem. Format and compression are told from the content, except that a four-file
   * instance is named by its {@code .nod} file.
   *
   * <p>In an MPS file the commodities are found from the matrix. Fixed columns become supplies and
   * a constant cost. A file that maximizes gives the problem that minimizes its negative.
   *
   * @throws FileFormatException if the file is malformed, or is not a multicommodity flow
   */
  public static FlowProblem read(Path file, ReadOptions options) throws IOException {
    return Instance.read(file, options).problem();
  }

  /**
   * Writes a problem in full precision, whole or not at all, in the format that the name asks for:
   * {@code .mps}, {@code .nod} (four files, Mnetgen dialect), or {@code .dmx} or {@code .min}
   * (DIMACS). A further {@code .gz} or {@code .bz2} compresses. Names are replaced by numbers.
   *
   * @throws FileFormatException if the format cannot express the problem
   */
  public static void write(FlowProblem problem, Path file) throws IOException {
    Conversion.write(problem, file);
  }
}
