package org.sluice.io.text;

import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;

/** What is refused before anything is allocated for it. All lie far above real use. */
public final class Limits {
  /**
   * Of any count in a header. Past it, an index of a few entries for each no longer fits an int.
   */
  public static final int COUNT = 500_000_000;

  /** Of a line, or of a table's row. */
  public static final int LINE_BYTES = 1 << 24;

  private static final long FILE_BYTES = 16L << 30;

  /** Instances shrink 5 to 50 times, and only small ones that are nearly all zeros far more. */
  private static final int EXPANSION = 200;

  private static final long FREELY_EXPANDED_BYTES = 256L << 20;

  private Limits() {}

  /** Refuses a file of which {@code stored} bytes so far have given {@code content} bytes. */
  public static void requireSize(Path file, long stored, long content, ReadOptions options)
      throws FileFormatException {
    long limit = options.sizeLimit().orElse(FILE_BYTES);
    if (content > limit) {
      throw tooLarge(file, "the content is larger than the limit of " + megabytes(limit));
    }
    if (options.sizeLimit().isEmpty()
        && content > Math.max(FREELY_EXPANDED_BYTES, EXPANSION * stored)) {
      throw tooLarge(
          file,
          "the compressed data expands past the limit of %s and %s times its size"
              .formatted(megabytes(FREELY_EXPANDED_BYTES), EXPANSION));
    }
  }

  private static FileFormatException tooLarge(Path file, String finding) {
    return new FileFormatException(file, finding + "; if that is right, raise --size-limit");
  }

  /** The fault of a line that has passed {@link #LINE_BYTES}. */
  public static FileFormatException longLine(Path file, long line, String likelyCause) {
    return new FileFormatException(
        file, line, "the line is longer than the limit of " + megabytes(LINE_BYTES) + likelyCause);
  }

  private static String megabytes(long bytes) {
    return Decimals.format(bytes / 0x1p20) + " MB";
  }
}
