package org.sluice.io.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.Buckets;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.StagedFile;

/** Writes the four files of the Mnetgen dialect. */
public final class FourFileWriter {
  private FourFileWriter() {}

  public static void write(FlowProblem problem, Path file) throws IOException {
    requireExpressible(problem, file);
    FourFiles files = new FourFiles(file);
    try (StagedFile arc = new StagedFile(files.part(".arc"));
        StagedFile sup = new StagedFile(files.part(".sup"));
        StagedFile mut = new StagedFile(files.part(".mut"));
        StagedFile nod = new StagedFile(file)) {
      int arcs = writeArcs(problem, arc);
      writeSupplies(problem, sup);
      for (int joint = 0; joint < problem.jointCapacities(); joint++) {
        mut.numbers(joint + 1, orUnlimited(problem.capacity(joint)));
      }
      nod.numbers(problem.commodities(), problem.nodes(), arcs, problem.jointCapacities());
      StagedFile.commitAll(List.of(arc, sup, mut, nod));
    }
  }

  private static void requireExpressible(FlowProblem problem, Path file)
      throws FileFormatException {
    Refusals.requirePlain(problem, file);
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (problem.lower(variable) != 0) {
        throw Refusals.of(file, "a lower bound", problem, variable);
      }
      if (problem.weight(variable) != 1
          && problem.jointCapacityOf(problem.arcOf(variable)) != FlowProblem.NONE) {
        throw Refusals.of(file, "a weight in a joint capacity", problem, variable);
      }
    }
  }

  /** Writes arc by arc, which keeps their order, and returns the id of the last one in use. */
  private static int writeArcs(FlowProblem problem, StagedFile out) throws IOException {
    int[] arcOf = new int[problem.variables()];
    int[] commodityOf = new int[arcOf.length];
    int commodity = 0;
    for (int variable = 0; variable < arcOf.length; variable++) {
      while (variable >= problem.firstVariable(commodity + 1)) {
        commodity++;
      }
      arcOf[variable] = problem.arcOf(variable);
      commodityOf[variable] = commodity;
    }
    Buckets byArc = Buckets.of(problem.arcs(), arcOf);
    int arc = -1;
    for (int at = 0; at < arcOf.length; at++) {
      int variable = byArc.item(at);
      arc = arcOf[variable];
      out.numbers(
          arc + 1,
          problem.tail(arc) + 1,
          problem.head(arc) + 1,
          commodityOf[variable] + 1,
          problem.cost(variable),
          orUnlimited(problem.upper(variable)),
          problem.jointCapacityOf(arc) + 1);
    }
    return arc + 1;
  }

  private static void writeSupplies(FlowProblem problem, StagedFile out) throws IOException {
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      int end = problem.firstBalance(commodity + 1);
      for (int balance = problem.firstBalance(commodity); balance < end; balance++) {
        if (problem.supply(balance) != 0) {
          out.numbers(problem.nodeOf(balance) + 1, commodity + 1, problem.supply(balance));
        }
      }
    }
  }

  private static double orUnlimited(double capacity) {
    return Double.isInfinite(capacity) ? -1 : capacity;
  }
}
