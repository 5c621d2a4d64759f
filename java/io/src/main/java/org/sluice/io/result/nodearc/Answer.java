package org.sluice.io.result.nodearc;

import java.util.Optional;
import org.sluice.Status;
import org.sluice.flow.FlowSolution;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.result.program.ProgramAnswer;
import org.sluice.io.structure.Embedding;

/** The vectors of a result: on the network, and for MPS input on the file's rows and columns. */
public final class Answer {
  private static final double[] NONE = {};

  final NodeArcInstance instance;
  final double[] flows;
  final double[] prices;
  final double[] potentials;
  final int[] cycle;

  /** Empty unless the input is MPS; the ray also unless there is a cycle. */
  private final double[] values;

  private final double[] duals;
  private final double[] ray;

  Answer(
      NodeArcInstance instance, double[] flows, double[] prices, double[] potentials, int[] cycle) {
    this.instance = instance;
    this.flows = flows;
    this.prices = prices;
    this.potentials = potentials;
    this.cycle = cycle;
    Embedding embedding = instance.embedding().orElse(null);
    values = embedding == null ? NONE : embedding.values(flows);
    duals = embedding == null ? NONE : embedding.duals(prices, potentials);
    ray = embedding == null || cycle.length == 0 ? NONE : embedding.ray(cycle);
  }

  /** The answer on the rows and columns, if the input is MPS. */
  Optional<ProgramAnswer> onProgram(Status status) {
    return instance
        .embedding()
        .map(embedding -> new ProgramAnswer(embedding.general(), status, values, duals, ray));
  }

  public static Answer of(NodeArcInstance instance, FlowSolution solution) {
    return new Answer(
        instance,
        solution.flows(),
        solution.prices(),
        solution.potentials(),
        solution.unboundedCycle());
  }
}
