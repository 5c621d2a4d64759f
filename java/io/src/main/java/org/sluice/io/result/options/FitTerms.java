package org.sluice.io.result.options;

import org.sluice.io.json.JsonText;

/** The loss of a fit. */
public enum FitTerms implements Terms {
  SQUARED,
  LOGISTIC;

  @Override
  public Form form() {
    return Form.FIT;
  }

  @Override
  public void addTo(JsonText json) {
    json.add("loss", this);
  }
}
