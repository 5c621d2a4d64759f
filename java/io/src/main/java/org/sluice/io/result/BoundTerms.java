package org.sluice.io.result;

/** Which kind of instance a Lagrangian bound is of. */
public enum BoundTerms implements Terms {
  GAP,
  SCP;

  @Override
  public void addTo(JsonText json) {
    json.add("bound", this);
  }
}
