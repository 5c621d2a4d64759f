package org.sluice.io.network;

import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;

/** What the network formats cannot express. A writer refuses it rather than drop it. */
final class Refusals {
  private Refusals() {}

  static FileFormatException of(Path file, String feature) {
    return new FileFormatException(file, "this format cannot express " + feature + "; write .mps");
  }

  static FileFormatException of(Path file, String feature, FlowProblem problem, int variable) {
    return of(file, feature + ", which arc " + problem.arcName(problem.arcOf(variable)) + " has");
  }

  static void requirePlain(FlowProblem problem, Path file) throws FileFormatException {
    if (problem.sideConstraints() > 0) {
      throw of(file, "side constraints");
    }
    if (problem.constantCost() != 0) {
      throw of(file, "the objective's constant " + Decimals.format(problem.constantCost()));
    }
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (problem.quadraticCost(variable) != 0) {
        throw of(file, "a quadratic cost", problem, variable);
      }
    }
  }
}
