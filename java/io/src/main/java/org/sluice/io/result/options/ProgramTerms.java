package org.sluice.io.result.options;

import org.sluice.io.json.JsonText;

/** Marks the result of a general program, which has tables of rows and columns alone. */
public enum ProgramTerms implements Terms {
  PROGRAM;

  @Override
  public void addTo(JsonText json) {
    json.add("form", this);
  }
}
