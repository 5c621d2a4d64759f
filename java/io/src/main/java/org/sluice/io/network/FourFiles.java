package org.sluice.io.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.input.Inputs;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Lines;

/** The parts of a four-file instance, found from the name of its {@code .nod}. */
record FourFiles(Inputs inputs, Path nod) {
  /** For the names alone. */
  FourFiles(Path nod) {
    this(new Inputs(ReadOptions.defaults()), nod);
  }

  /** A part's name, in the letter case and compression of the {@code .nod}. */
  Path part(String extension) {
    return part(extension, Compression.ofName(nod));
  }

  private Path part(String extension, Compression compression) {
    String name = String.valueOf(nod.getFileName());
    int dot = name.length() - Compression.ofName(nod).extension().length() - ".nod".length();
    String cased = name.startsWith(".NOD", dot) ? extension.toUpperCase(Locale.ROOT) : extension;
    return nod.resolveSibling(name.substring(0, dot) + cased + compression.extension());
  }

  /** The part as it exists, in any compression, or else its expected name. */
  Path find(String extension) {
    Path expected = part(extension);
    for (Compression compression : Compression.values()) {
      if (!Files.exists(expected) && Files.exists(part(extension, compression))) {
        return part(extension, compression);
      }
    }
    return expected;
  }

  boolean has(String extension) {
    return Files.exists(find(extension));
  }

  Lines open(String extension) throws IOException {
    if (!has(extension)) {
      throw new FileFormatException(
          part(extension), "no such file, but " + nod.getFileName() + " needs it beside it");
    }
    return inputs.lines(find(extension));
  }
}
