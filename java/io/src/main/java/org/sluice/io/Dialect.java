package org.sluice.io;

/**
 * The dialects of the four-file format, in which a {@code .nod} file names a flow problem. The
 * files themselves do not mark theirs.
 */
public enum Dialect {
  /** Mnetgen: numbered arcs, and a signed supply for each node and commodity. */
  MNETGEN('m'),
  /** Jones-Lustig, with one commodity for each product. */
  PRODUCT('p'),
  /** Jones-Lustig, with one commodity for each product and origin. */
  ORIGIN('o'),
  /** Jones-Lustig, with one commodity for each line of the {@code .sup} file. */
  ORIGIN_DESTINATION('d'),
  /** Jones-Lustig, with one commodity for each line of the {@code .od} file. */
  OD_FILE('u');

  private final char letter;

  Dialect(char letter) {
    this.letter = letter;
  }

  /** Returns the letter by which the field, and the command line, know this dialect. */
  public char letter() {
    return letter;
  }
}
