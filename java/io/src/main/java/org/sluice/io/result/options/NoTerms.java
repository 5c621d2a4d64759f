package org.sluice.io.result.options;

import org.sluice.io.json.JsonText;

/** The terms of a node-arc instance or a general program, whose file states the whole problem. */
public record NoTerms(Form form) implements Terms {
  @Override
  public void addTo(JsonText json) {}
}
