package org.sluice.io.result;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.io.json.JsonText;

/**
 * What a check recomputes from an answer, in the sense of the instance's file: where that
 * maximizes, the bound lies above the objective. A figure with no meaning is NaN.
 *
 * @param further the figures that only some problems have, by their JSON keys
 */
public record Figures(
    double objective,
    double bound,
    double gap,
    double infeasibility,
    double dualInfeasibility,
    Map<String, Double> further) {

  public Figures(
      double objective, double bound, double gap, double infeasibility, double dualInfeasibility) {
    this(objective, bound, gap, infeasibility, dualInfeasibility, Map.of());
  }

  /** The figures that a solver reports. */
  public static Figures of(Result result) {
    return new Figures(
        result.objective(),
        result.lowerBound(),
        result.gap(),
        result.infeasibility(),
        result.dualInfeasibility());
  }

  /** Keeps the usual figures that have a meaning under a status. */
  public Figures under(Status status) {
    double none = Double.NaN;
    return switch (status) {
      case INFEASIBLE -> new Figures(none, none, none, infeasibility, none, further);
      case UNBOUNDED -> new Figures(objective, none, none, infeasibility, none, further);
      default -> this;
    };
  }

  /** The same figures, with one further one. */
  public Figures with(String key, double figure) {
    Map<String, Double> more = new LinkedHashMap<>(further);
    more.put(key, figure);
    return new Figures(objective, bound, gap, infeasibility, dualInfeasibility, more);
  }

  /** Adds the members to an object, and returns it. */
  public JsonText addTo(JsonText json, boolean maximizes) {
    if (maximizes) {
      json.add("sense", "maximize");
    }
    for (Map.Entry<String, Double> figure : byKey().entrySet()) {
      json.add(figure.getKey(), figure.getValue().doubleValue());
    }
    return json;
  }

  Map<String, Double> byKey() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("objective", objective);
    figures.put("lowerBound", bound);
    figures.put("gap", gap);
    figures.put("infeasibility", infeasibility);
    figures.put("dualInfeasibility", dualInfeasibility);
    figures.putAll(further);
    return figures;
  }
}
