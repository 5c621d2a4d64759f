package org.sluice.io.format;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.network.DimacsReader;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Lines;

/** The formats of instances. */
enum Format {
  MPS,
  FOUR_FILES,
  DIMACS;

  /** The format of a file just opened, which is left at its start. */
  static Format ofContent(Lines lines) throws IOException {
    if (!lines.next()) {
      throw new FileFormatException(lines.file(), "the file is empty");
    }
    lines.hold();
    String extension = Compression.formatExtension(lines.file());
    if (MpsReader.startsWith(lines)) {
      return MPS;
    }
    if (DimacsReader.startsWith(lines)) {
      return DIMACS;
    }
    return switch (extension) {
      case ".nod" -> FOUR_FILES;
      case ".arc", ".sup", ".mut", ".od" ->
          throw new FileFormatException(
              lines.file(), "this is one part of a four-file instance; name its .nod file");
      default ->
          throw lines.error(
              "the file starts with "
                  + lines.quoted(0)
                  + ", so it is not MPS (NAME or ROWS) or DIMACS (c or p), and it is not named"
                  + " as a four-file instance (.nod)");
    };
  }

  static Format ofName(Path file) throws FileFormatException {
    return switch (Compression.formatExtension(file)) {
      case ".mps" -> MPS;
      case ".nod" -> FOUR_FILES;
      case ".dmx", ".min" -> DIMACS;
      default ->
          throw new FileFormatException(
              file, "the name must end in .mps, .nod, .dmx or .min, with .gz or .bz2 if wanted");
    };
  }
}
