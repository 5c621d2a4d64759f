package org.sluice.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.gmns.GmnsFolder;
import org.sluice.io.input.Inputs;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.mps.Programs;
import org.sluice.io.network.DimacsReader;
import org.sluice.io.network.FourFileReader;
import org.sluice.io.routing.PairFileReader;
import org.sluice.io.routing.TableFolder;
import org.sluice.io.structure.Embedding;
import org.sluice.io.structure.NotAFlowException;
import org.sluice.io.text.Lines;

/** An instance's file or folder, whose format is known. It can be read once. */
public final class Source implements Closeable {
  private final Inputs inputs;
  private final Path path;
  private final Format format;
  private final @Nullable Lines lines;

  private Source(Inputs inputs, Path path, Format format, @Nullable Lines lines) {
    this.inputs = inputs;
    this.path = path;
    this.format = format;
    this.lines = lines;
  }

  public static Source open(Inputs inputs, Path path) throws IOException {
    if (Inputs.isFolder(path)) {
      var tables = new TableFolder(inputs, path);
      if (!tables.isOne() && new GmnsFolder(inputs, path).isOne()) {
        throw new FileFormatException(
            path, "this is a GMNS folder, a congested network; use sluice assign FOLDER");
      }
      return new Source(
          inputs, path, tables.isConstrained() ? Format.CONSTRAINED_TABLES : Format.TABLES, null);
    }
    Lines lines = inputs.lines(path);
    try {
      return new Source(inputs, lines.file(), Format.ofContent(lines), lines);
    } catch (IOException e) {
      lines.close();
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  public Format format() {
    return format;
  }

  /** Reads any format. Origin-destination pairs are brought into node-arc form. */
  public NodeArcInstance readNodeArc() throws IOException {
    return switch (format) {
      case MPS -> NodeArcInstance.of(readMps(), path);
      case FOUR_FILES -> NodeArcInstance.of(FourFileReader.read(inputs, lines()));
      case DIMACS -> NodeArcInstance.of(DimacsReader.read(lines()));
      case CONSTRAINED_TABLES ->
          NodeArcInstance.of(new TableFolder(inputs, path).readConstrained());
      case PAIR_FILE, TABLES -> NodeArcInstance.of(Conversion.nodeArcForm(readRouting(), path));
    };
  }

  /** Reads a format that {@linkplain Format#holdsPairs holds pairs}, and refuses any other. */
  public RoutingProblem readRouting() throws IOException {
    return switch (format) {
      case PAIR_FILE -> PairFileReader.read(lines());
      case TABLES -> new TableFolder(inputs, path).read();
      default ->
          throw new FileFormatException(
              path,
              "this is %s, but origin-destination pairs come as %s or %s"
                  .formatted(format.words(), Format.PAIR_FILE.words(), Format.TABLES.words()));
    };
  }

  /** Reads MPS as a general program, and refuses any other format. */
  public QuadraticProgram readProgram() throws IOException {
    if (format != Format.MPS) {
      throw new FileFormatException(
          path, "this is " + format.words() + ", but a general program comes as MPS");
    }
    return Programs.of(readMps());
  }

  /**
   * Reads a node-arc format. An MPS file in which no flow is found goes to the second function,
   * with the reason.
   */
  public <T> T readFlowOrProgram(
      Function<NodeArcInstance, T> ifFlow, BiFunction<QuadraticProgram, String, T> otherwise)
      throws IOException {
    if (format != Format.MPS) {
      return ifFlow.apply(readNodeArc());
    }
    LinearProgram program = readMps();
    try {
      return ifFlow.apply(NodeArcInstance.of(Embedding.find(program)));
    } catch (NotAFlowException misfit) {
      return otherwise.apply(Programs.of(program), String.valueOf(misfit.getMessage()));
    }
  }

  LinearProgram readMps() throws IOException {
    return MpsReader.read(lines(), inputs.options());
  }

  private Lines lines() {
    return Objects.requireNonNull(lines);
  }

  @Override
  public void close() throws IOException {
    if (lines != null) {
      lines.close();
    }
  }
}
