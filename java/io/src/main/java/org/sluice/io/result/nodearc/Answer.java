package org.sluice.io.result.nodearc;

import org.sluice.flow.FlowSolution;
import org.sluice.io.format.NodeArcInstance;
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
  final double[] values;

  final double[] duals;
  final double[] ray;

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

  /** The same answer on the network, with vectors for the file that were not derived from it. */
  Answer(Answer network, double[] values, double[] duals, double[] ray) {
    instance = network.instance;
    flows = network.flows;
    prices = network.prices;
    potentials = network.potentials;
    cycle = network.cycle;
    this.values = values;
    this.duals = duals;
    this.ray = ray;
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
