package org.sluice.io.result.start;

import org.sluice.io.result.options.Form;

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
  ROUTING(0x534C5301, Form.PAIRS, "solve --out wrote for origin-destination pairs"),
  TRAFFIC(0x534C5401, Form.TRAFFIC, "assign --out wrote");

  final int magic;
  final Form form;
  final String source;

  Layout(int magic, Form form, String source) {
    this.magic = magic;
    this.form = form;
    this.source = source;
  }
}
