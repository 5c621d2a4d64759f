package org.sluice.cli.display;

import java.util.List;
import org.sluice.Status;
import org.sluice.composite.fit.Fit;
import org.sluice.io.data.Dataset;
import org.sluice.io.data.FitTables;
import org.sluice.io.text.Digits;

/** A fit for people to read. */
public final class FitText extends ResultText {
  private final Dataset data;
  private final boolean hasIntercept;
  private final List<Fit> fits;

  public FitText(Dataset data, boolean hasIntercept, List<Fit> fits) {
    this.data = data;
    this.hasIntercept = hasIntercept;
    this.fits = fits;
  }

  @Override
  void printCause(Fields fields, Status status) {
    // No fit is infeasible or unbounded.
  }

  @Override
  void printDetails(Fields fields) {
    Fit fit = fits.get(fits.size() - 1);
    double[] weights = fit.weights();
    List<Integer> largestFirst = largestFirst(weights);
    fields.field(
        "Nonzeros",
        largestFirst.size() + " of " + Words.count(weights.length, "weight", "weights"));
    if (hasIntercept) {
      fields.field("Intercept", Digits.brief(fit.intercept()));
    }
    printList(
        fields,
        "Weights",
        largestFirst.size(),
        MOST_LISTED / 2,
        i ->
            data.featureNames.apply(largestFirst.get(i))
                + ": "
                + Digits.brief(weights[largestFirst.get(i)]));
    printList(
        fields,
        "Path",
        fits.size() > 1 ? fits.size() : 0,
        MOST_LISTED / 2,
        step -> describe(fits.get(step)));
  }

  private static String describe(Fit fit) {
    return "l1 %s: objective %s, %s"
        .formatted(
            Digits.brief(fit.l1()),
            Digits.brief(fit.objective()),
            Words.count(FitTables.nonzeros(fit), "nonzero", "nonzeros"));
  }
}
