package org.sluice.io.network;

import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;

/** Holds the counts in a header against the content, before anything is allocated from them. */
public final class Sizes {
  /** How many nodes or commodities may be declared and never named: a few megabytes' worth. */
  private static final long UNNAMED = 1 << 20;

  private Sizes() {}

  public static void requireBacked(Path file, long line, String things, int declared, long mentions)
      throws FileFormatException {
    if (declared > mentions + UNNAMED) {
      throw new FileFormatException(
          file,
          line,
          "%s %s are declared, but the data can name at most %s; correct the count, or renumber them"
              .formatted(declared, things, mentions));
    }
  }

  /** Checks what wildcards expand to. */
  static void requireFew(Path file, String things, long count) throws FileFormatException {
    if (count > Limits.COUNT) {
      throw new FileFormatException(
          file, "the lines stand for " + count + " " + things + "; the limit is " + Limits.COUNT);
    }
  }
}
