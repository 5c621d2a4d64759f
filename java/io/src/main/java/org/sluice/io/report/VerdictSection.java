package org.sluice.io.report;

import java.util.Locale;
import org.sluice.Status;
import org.sluice.internal.Tolerance;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.Figures;
import org.sluice.io.text.Digits;

/** The status, why it can be believed, and the figures that the command line prints. */
final class VerdictSection {
  private static final String CHECKED =
      "Code that shares no state with the solver checked this on the instance as it was read. ";

  private VerdictSection() {}

  static void addTo(Markup html, Report report) {
    Status status = report.summary().status();
    String tone =
        switch (status) {
          case OPTIMAL, CONVERGED, STATIONARY -> "good";
          case INFEASIBLE, UNBOUNDED -> "bad";
          default -> "open";
        };
    html.add("<section id=\"verdict\" class=\"{}\"><div class=\"columns\"><div>", tone);
    html.add("<h2>{}</h2>\n<p>{}</p>", JsonText.word(status).replace('_', ' '), proof(report));
    report.warnings().forEach(warning -> html.add("<p class=\"warning\">Warning: {}</p>", warning));
    html.add("</div><dl>\n");
    for (Report.Field field : report.fields()) {
      html.add(field.label().isEmpty() ? "{}" : "<dt>{}</dt>", field.label());
      html.add("<dd>{}</dd>\n", field.value());
    }
    html.add("</dl></div></section>\n");
  }

  private static String proof(Report report) {
    Figures figures = report.summary().figures();
    String answer =
        "The answer has the objective %s, and breaks no limit%s. "
            .formatted(
                Digits.full(figures.objective()),
                figures.infeasibility() > 0
                    ? " by more than " + small(figures.infeasibility()) + " of its size"
                    : "");
    return switch (report.summary().status()) {
      case OPTIMAL ->
          CHECKED
              + answer
              + bound(report)
              + "That leaves a gap of %s, and %s was asked for."
                  .formatted(small(figures.gap()), small(report.wantedGap()));
      case INFEASIBLE -> "No answer exists, and the cause given here proves it. " + CHECKED;
      case UNBOUNDED ->
          "A feasible answer exists, and the cause given here improves it without end. " + CHECKED;
      case CONVERGED, STATIONARY ->
          "The method met its own rule for stopping. It has no bound, so no optimum is proved.";
      default ->
          "The run ended before it proved an optimum, and this is its best point. "
              + (figures.infeasibility() <= Tolerance.ofRows(report.wantedGap())
                  ? answer
                  : "That is not feasible, so its objective may be better than any answer's. ")
              + bound(report);
    };
  }

  private static String small(double figure) {
    return String.format(Locale.ROOT, "%.1e", figure);
  }

  private static String bound(Report report) {
    Figures figures = report.summary().figures();
    if (!Double.isFinite(figures.bound())
        || !(figures.dualInfeasibility() <= Tolerance.ofRows(report.wantedGap()))) {
      return "It proves no bound. ";
    }
    return "Its dual values prove that no answer lies %s %s%s. "
        .formatted(
            report.summary().maximizes() ? "above" : "below",
            Digits.full(figures.bound()),
            figures.dualInfeasibility() > 0
                ? ", up to a dual violation of " + small(figures.dualInfeasibility())
                : "");
  }
}
