package org.sluice.io.result.options;

/** The kind of problem that a result is of. It decides which tables and options the result has. */
public enum Form {
  NODE_ARC("a node-arc instance"),
  PROGRAM("a general program"),
  PAIRS("origin-destination pairs"),
  TRAFFIC("a traffic assignment"),
  BOUND("a Lagrangian bound"),
  FIT("a fit");

  private final String words;

  Form(String words) {
    this.words = words;
  }

  /** How a message names it. */
  public String words() {
    return words;
  }
}
