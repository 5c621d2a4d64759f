package org.sluice.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.gmns.GmnsFolder;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.network.DimacsReader;
import org.sluice.io.network.FourFileReader;
import org.sluice.io.routing.PairFileReader;
import org.sluice.io.routing.TableFolder;
import org.sluice.io.text.Lines;

/** An instance's file or folder, whose format is known. It can be read once. */
public final class Source implements Closeable {
  private final Path path;
  private final Format format;
  private final @Nullable Lines lines;

  private Source(Path path, Format format, @Nullable Lines lines) {
    this.path = path;
    this.format = format;
    this.lines = lines;
  }

  public static Source open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      if (GmnsFolder.isOne(path) && !TableFolder.isOne(path)) {
        throw new FileFormatException(
            path, "this is a GMNS folder, a congested network; use sluice assign FOLDER");
      }
      return new Source(path, Format.TABLES, null);
    }
    Lines lines = Lines.open(path);
    try {
      return new Source(path, Format.ofContent(lines), lines);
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
  public NodeArcInstance readNodeArc(ReadOptions options) throws IOException {
    return switch (format) {
      case MPS -> NodeArcInstance.of(readProgram(options), path);
      case FOUR_FILES -> NodeArcInstance.of(FourFileReader.read(lines(), options));
      case DIMACS -> NodeArcInstance.of(DimacsReader.read(lines()));
      case PAIR_FILE, TABLES -> NodeArcInstance.of(Conversion.nodeArcForm(readRouting(), path));
    };
  }

  /** Reads a format that {@linkplain Format#holdsPairs holds pairs}, and refuses any other. */
  public RoutingProblem readRouting() throws IOException {
    return switch (format) {
      case PAIR_FILE -> PairFileReader.read(lines());
      case TABLES -> TableFolder.read(path);
      default ->
          throw new FileFormatException(
              path,
              "this is %s, but origin-destination pairs come as %s or %s"
                  .formatted(format.words(), Format.PAIR_FILE.words(), Format.TABLES.words()));
    };
  }

  LinearProgram readProgram(ReadOptions options) throws IOException {
    return MpsReader.read(lines(), options);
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
