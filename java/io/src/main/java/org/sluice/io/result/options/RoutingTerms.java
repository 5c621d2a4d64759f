package org.sluice.io.result.options;

import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingProblem.Objective;
import org.sluice.io.FileFormatException;
import org.sluice.io.json.JsonObject;
import org.sluice.io.json.JsonText;

/**
 * What a run adds to the origin-destination problem of a file.
 *
 * @param unservedPrice for demands that have none of their own; infinite if they must be served
 */
public record RoutingTerms(Objective objective, double unservedPrice) implements Terms {
  /** The problem that the run solves. */
  public RoutingProblem applyTo(RoutingProblem problem) {
    RoutingProblem aimed = problem.withObjective(objective);
    if (Double.isInfinite(unservedPrice)) {
      return aimed;
    }
    return aimed.withUnservedPrices(
        k -> Double.isFinite(problem.unservedPrice(k)) ? problem.unservedPrice(k) : unservedPrice);
  }

  @Override
  public Form form() {
    return Form.PAIRS;
  }

  @Override
  public void addTo(JsonText json) {
    json.add("objective", objective).add("unservedPrice", unservedPrice);
  }

  static RoutingTerms read(JsonObject json) throws FileFormatException {
    double price =
        json.has("unservedPrice") ? json.number("unservedPrice") : Double.POSITIVE_INFINITY;
    if (!(price >= 0)) {
      throw json.invalid("unservedPrice", "at least 0, or null");
    }
    return new RoutingTerms(json.choice("objective", Objective.values()), price);
  }
}
