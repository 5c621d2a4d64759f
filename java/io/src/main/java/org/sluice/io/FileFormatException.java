package org.sluice.io;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that is malformed, holds another kind of problem than was asked for, or cannot express the
 * problem to be written. The message is one line, with no control codes, and reads {@code
 * file:line: cause}, or {@code file: cause} where no single line is at fault.
 */
public final class FileFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;

  /** Describes a fault on one line, counted from 1. */
  public FileFormatException(Path file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause.replaceAll("[\\p{Cc}&&[^\\t]]", "?"));
    this.file = file.toString();
    this.line = line;
  }

  /** Describes a fault of the file as a whole. */
  public FileFormatException(Path file, String cause) {
    this(file, 0, cause);
  }

  /**
   * Returns the file at fault, which for a four-file instance need not be the one that was named.
   */
  public Path file() {
    return Path.of(file);
  }

  /** Returns the line at fault, counted from 1, or 0 if there is none. */
  public long line() {
    return line;
  }
}
