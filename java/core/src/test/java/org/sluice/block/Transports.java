package org.sluice.block;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;

/** Seeded networks with an optimum, as programs. */
public final class Transports {
  private Transports() {}

  /**
   * Returns a transportation problem like those of Tseng's tables, whose arcs cost {@code x^2 / (2
   * A) + B x}. With transit nodes it is a capacitated transshipment problem.
   */
  public static QuadraticProgram quadratic(int sources, int arcs, boolean transits, long seed) {
    var random = new Random(seed);
    ProgramBuilder builder = QuadraticProgram.builder();
    List<ProgramBuilder.Row> nodes =
        IntStream.range(0, 2 * sources).mapToObj(node -> builder.row("n" + node)).toList();
    double[] supply = new double[nodes.size()];
    for (int arc = 0; arc < arcs; arc++) {
      boolean isAnywhere = transits && arc >= 2 * sources;
      int tail = arc < 2 * sources ? arc / 2 : random.nextInt(isAnywhere ? 2 * sources : sources);
      int head =
          isAnywhere
              ? (tail + random.nextInt(1, 2 * sources)) % (2 * sources)
              : sources + (arc < 2 * sources ? (arc + 1) / 2 % sources : random.nextInt(sources));
      double planted = arc < 2 * sources ? random.nextInt(1, 500) : 0;
      builder
          .column("a" + arc)
          .cost(random.nextInt(1, 1001))
          .between(0, transits ? random.nextInt(500, 2001) : Double.POSITIVE_INFINITY);
      builder.product(arc, arc, random.nextInt(5, 11) / 2.0);
      nodes.get(tail).add(arc, 1);
      nodes.get(head).add(arc, -1);
      supply[tail] += planted;
      supply[head] -= planted;
    }
    IntStream.range(0, supply.length).forEach(node -> nodes.get(node).equalTo(supply[node]));
    return builder.build();
  }

  /**
   * Returns a linear flow of three commodities with finite bounds, a joint capacity on each arc,
   * and two side constraints.
   */
  public static QuadraticProgram linear(long seed) {
    var random = new Random(seed);
    int nodes = 8;
    int arcs = 30;
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(nodes, 3);
    double[] sums = new double[2];
    double[][] factors = {
      random.doubles(arcs, -1, 2).toArray(), random.doubles(arcs, 0, 1).toArray()
    };
    for (int arc = 0; arc < arcs; arc++) {
      int tail = random.nextInt(nodes);
      int head = (tail + random.nextInt(1, nodes)) % nodes;
      int[] planted = random.ints(3, 0, 4).toArray();
      int total = Arrays.stream(planted).sum();
      builder.addArc(tail, head, builder.addJointCapacity(total + 1));
      for (int k = 0; k < 3; k++) {
        builder
            .addVariable(k, arc, random.nextDouble(-3, 20), planted[k] + 3)
            .addSupply(k, tail, planted[k])
            .addSupply(k, head, -planted[k]);
      }
      sums[0] += factors[0][arc] * total;
      sums[1] += factors[1][arc] * total;
    }
    for (int side = 0; side < 2; side++) {
      builder.addSideConstraint(sums[side] - 1, sums[side] + 1);
      for (int arc = 0; arc < arcs; arc++) {
        builder.addSideTerm(side, IndexedFlowBuilder.ALL, arc, factors[side][arc]);
      }
    }
    return builder.build().toProgram();
  }
}
