package org.sluice.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sluice.Status;
import org.sluice.internal.Tolerance;

/**
 * The figures of an answer, and each way in which it falls short of the status claimed for it. A
 * status that reports an early stop claims nothing, and so has no faults.
 */
public record Proof(Figures figures, List<String> faults) {
  /** A new list of the figures that a status rules out; {@code worst} names the violated row. */
  public static List<String> faultsOf(Figures figures, Status status, double gap, String worst) {
    List<String> faults = new ArrayList<>();
    double tolerance = Tolerance.ofRows(gap);
    if (status == Status.OPTIMAL || status == Status.UNBOUNDED) {
      require(faults, "the violation of " + worst, figures.infeasibility(), tolerance);
    }
    if (status == Status.OPTIMAL) {
      require(faults, "the dual infeasibility", figures.dualInfeasibility(), tolerance);
      require(faults, "the gap between objective and bound", Math.abs(figures.gap()), gap);
    }
    return faults;
  }

  private static void require(List<String> faults, String what, double value, double limit) {
    if (Double.isNaN(value) || value > limit) {
      faults.add(String.format(Locale.ROOT, "%s is %.2e, above %.2e", what, value, limit));
    }
  }
}
