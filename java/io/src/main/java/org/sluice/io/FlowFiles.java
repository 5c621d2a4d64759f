package org.sluice.io;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.io.format.Conversion;
import org.sluice.io.format.Source;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.routing.StartFile;

/**
 * Flow problems in files. MPS, the four-file Mnetgen and Jones-Lustig format, and DIMACS min-cost
 * flow hold the node-arc form. A pair file, and a folder with {@code arcs.csv} and {@code
 * demands.csv}, hold origin-destination pairs. Any file may be compressed with gzip or bzip2.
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
   * <p>Origin-destination pairs become one commodity for each origin, with a variable for each arc.
   * {@link #readRouting} keeps them far smaller.
   *
   * @throws FileFormatException if the file is malformed, is not a multicommodity flow, or holds
   *     pairs whose node-arc form would not fit the heap
   */
  public static FlowProblem read(Path file, ReadOptions options) throws IOException {
    try (Source source = Source.open(new Inputs(options), file)) {
      return source.readNodeArc().problem();
    }
  }

  /**
   * Reads origin-destination pairs from a pair file, or from a folder with {@code arcs.csv}, {@code
   * demands.csv} and perhaps {@code nodes.csv}.
   *
   * @throws FileFormatException if the input is malformed, or has a node-arc format
   */
  public static RoutingProblem readRouting(Path fileOrFolder) throws IOException {
    return readRouting(fileOrFolder, ReadOptions.defaults());
  }

  /** As {@link #readRouting(Path)}, for files whose encoding or numbers need to be stated. */
  public static RoutingProblem readRouting(Path fileOrFolder, ReadOptions options)
      throws IOException {
    try (Source source = Source.open(new Inputs(options), fileOrFolder)) {
      return source.readRouting();
    }
  }

  /**
   * Reads the routes and prices that {@code sluice solve --out} stored, under any status.
   *
   * @throws FileFormatException if the folder holds no result of origin-destination pairs
   */
  public static RoutingStart readStart(Path folder) throws IOException {
    return StartFile.read(folder);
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

  /**
   * Writes origin-destination pairs in full precision, whole or not at all. A name that ends in
   * {@code .txt} gives a pair file, in which names become numbers. A folder, or a name with no
   * extension, gives tables. The names of {@link #write(FlowProblem, Path)} give the node-arc form,
   * with one commodity for each origin.
   *
   * @throws FileFormatException if the format cannot express the problem
   */
  public static void write(RoutingProblem problem, Path fileOrFolder) throws IOException {
    Conversion.write(problem, fileOrFolder);
  }
}
