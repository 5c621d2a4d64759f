package org.sluice.io.result.options;

import org.sluice.io.json.JsonText;

/** Which kind of instance a Lagrangian bound is of. */
public enum BoundTerms implements Terms {
  GAP,
  SCP;

  @Override
  public Form form() {
    return Form.BOUND;
  }

  @Override
  public void addTo(JsonText json) {
    json.add("kind", this);
  }
}
