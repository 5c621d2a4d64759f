package org.sluice.io.result.start;

/**
 * The kinds of start file. Each begins alike, and goes on in its own way:
 *
 * <pre>
 * MAGIC
 * nodes   name...
 * arcs    (name tail head price)...
 * </pre>
 *
 * Numbers are big-endian ints and doubles, and a name is its length and its UTF-8 bytes. A magic
 * number is three letters and the layout's version.
 */
public enum Layout {
  ROUTING(0x534C5301, "solve --out wrote for origin-destination pairs"),
  TRAFFIC(0x534C5401, "assign --out wrote");

  final int magic;
  final String source;

  Layout(int magic, String source) {
    this.magic = magic;
    this.source = source;
  }
}
