package org.sluice.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.network.DimacsReader;
import org.sluice.io.routing.PairFileReader;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Lines;
import org.sluice.io.tntp.TntpReader;

/** The formats of instances. */
public enum Format {
  MPS("an MPS file"),
  FOUR_FILES("a four-file instance"),
  DIMACS("a DIMACS file"),
  PAIR_FILE("a pair file"),
  TABLES("a folder of tables"),
  CONSTRAINED_TABLES("a folder of tables with side constraints");

  private final String words;

  Format(String words) {
    this.words = words;
  }

  /** What a message calls an instance in this format. */
  public String words() {
    return words;
  }

  /** Whether the format states origin-destination pairs, rather than a node-arc problem. */
  public boolean holdsPairs() {
    return this == PAIR_FILE || this == TABLES;
  }

  /** The format of a file just opened, which is left at its start. */
  static Format ofContent(Lines lines) throws IOException {
    if (!lines.next()) {
      throw new FileFormatException(lines.file(), "the file is empty");
    }
    lines.hold();
    String extension = Compression.formatExtension(lines.file());
    if (extension.equals(".csv") || extension.equals(".tsv")) {
      throw new FileFormatException(
          lines.file(), "this is one table; name the folder that holds arcs.csv and demands.csv");
    }
    if (MpsReader.startsWith(lines)) {
      return MPS;
    }
    if (DimacsReader.startsWith(lines)) {
      return DIMACS;
    }
    if (TntpReader.startsWith(lines)) {
      throw new FileFormatException(
          lines.file(),
          "this is TNTP, which states a congested network; use sluice assign NET TRIPS");
    }
    return switch (extension) {
      case ".nod" -> FOUR_FILES;
      case ".arc", ".sup", ".mut", ".od" ->
          throw new FileFormatException(
              lines.file(), "this is one part of a four-file instance; name its .nod file");
      default -> {
        if (PairFileReader.startsWith(lines)) {
          yield PAIR_FILE;
        }
        throw lines.error(
            "the file starts with "
                + lines.quoted(0)
                + ", so it is not MPS (NAME or ROWS), DIMACS (c or p) or a pair file (a number),"
                + " and it is not named as a four-file instance (.nod)");
      }
    };
  }

  static Format ofName(Path file) throws FileFormatException {
    String extension = Compression.formatExtension(file);
    if (Files.isDirectory(file)
        || (extension.isEmpty() && Compression.ofName(file) == Compression.NONE)) {
      return TABLES;
    }
    return switch (extension) {
      case ".mps", ".qps" -> MPS;
      case ".nod" -> FOUR_FILES;
      case ".dmx", ".min" -> DIMACS;
      case ".txt" -> PAIR_FILE;
      default ->
          throw new FileFormatException(
              file,
              "the name must end in .mps, .qps, .nod, .dmx, .min or .txt, with .gz or .bz2 if wanted,"
                  + " or have no extension, for a folder of tables");
    };
  }
}
