package org.sluice.io.result;

/** Marks the result of a general program, which has tables of rows and columns alone. */
public enum ProgramTerms implements Terms {
  PROGRAM;

  @Override
  public void addTo(JsonText json) {
    json.add("form", this);
  }
}
