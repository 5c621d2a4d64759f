package org.sluice.io;

/**
 * What stands between a number's whole part and its fraction. The other mark, a space or an
 * apostrophe may then group the thousands.
 */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
