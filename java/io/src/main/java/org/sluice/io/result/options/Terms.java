package org.sluice.io.result.options;

import org.sluice.io.json.JsonText;

/** What a run adds to the problem of its files, and a check must therefore add again. */
public sealed interface Terms permits RoutingTerms, TrafficTerms, BoundTerms, FitTerms, NoTerms {
  Form form();

  /** Adds the members that {@code options.json} holds. */
  void addTo(JsonText json);
}
