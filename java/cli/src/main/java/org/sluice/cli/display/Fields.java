package org.sluice.cli.display;

/** Takes a result line by line. */
public interface Fields {
  /** A line with no label goes on from that above. */
  void field(String label, String value);
}
