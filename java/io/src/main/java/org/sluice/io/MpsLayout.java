package org.sluice.io;

/** How the lines of an MPS file are split into fields. */
public enum MpsLayout {
  /** By position for as long as the lines keep to the fixed columns, and otherwise at blanks. */
  AUTO,
  /** By position: names may hold spaces, and a line that leaves the columns is an error. */
  FIXED,
  /** At blanks: names have any length and no spaces. */
  FREE
}
