package org.sluice.io.network;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.StagedFile;

/** Writes a single commodity as DIMACS min-cost flow. */
public final class DimacsWriter {
  private DimacsWriter() {}

  public static void write(FlowProblem problem, Path file) throws IOException {
    if (problem.commodities() > 1) {
      throw Refusals.of(file, problem.commodities() + " commodities, only one");
    }
    Refusals.requirePlain(problem, file);
    double[] capacities = capacities(problem, file);
    try (StagedFile out = new StagedFile(file)) {
      line(out, "p min", problem.nodes(), problem.variables());
      for (int balance = 0; balance < problem.balances(); balance++) {
        if (problem.supply(balance) != 0) {
          line(out, "n", problem.nodeOf(balance) + 1, problem.supply(balance));
        }
      }
      for (int variable = 0; variable < capacities.length; variable++) {
        int arc = problem.arcOf(variable);
        line(
            out,
            "a",
            problem.tail(arc) + 1,
            problem.head(arc) + 1,
            problem.lower(variable),
            capacities[variable],
            problem.cost(variable));
      }
      out.commit();
    }
  }

  /** With one commodity, a joint capacity on a single arc is just another upper bound. */
  private static double[] capacities(FlowProblem problem, Path file) throws FileFormatException {
    double[] capacities = new double[problem.variables()];
    boolean[] used = new boolean[problem.jointCapacities()];
    for (int variable = 0; variable < capacities.length; variable++) {
      double upper = problem.upper(variable);
      int joint = problem.jointCapacityOf(problem.arcOf(variable));
      if (joint != FlowProblem.NONE && Double.isFinite(problem.capacity(joint))) {
        if (used[joint]) {
          throw Refusals.of(file, "a capacity shared with other arcs", problem, variable);
        }
        used[joint] = true;
        upper = Math.min(upper, problem.capacity(joint) / problem.weight(variable));
      }
      if (upper < problem.lower(variable)) {
        throw Refusals.of(file, "a capacity below the lower bound", problem, variable);
      }
      if (Double.isInfinite(upper) && problem.lower(variable) < 0) {
        throw Refusals.of(file, "a negative lower bound with no capacity", problem, variable);
      }
      capacities[variable] = Double.isInfinite(upper) ? DimacsReader.UNLIMITED : upper;
    }
    return capacities;
  }

  private static void line(StagedFile out, String kind, double... fields) throws IOException {
    out.writer().write(kind);
    for (double field : fields) {
      out.writer().append(' ').write(Decimals.format(field));
    }
    out.writer().write('\n');
  }
}
