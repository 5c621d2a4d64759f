package org.sluice.bench.blocks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sluice.SolveOptions;
import org.sluice.block.BlockProblem;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.linalg.SparseMatrix;

/**
 * Multicommodity flows like those of De Leone, Meyer and Kontogiorgis: two thirds of the arcs have
 * bounds, and two thirds a joint capacity. A planted flow makes them feasible. Each commodity can
 * be made on its own.
 *
 * @param pull the r of their objective {@code c . x + r |x - xbar|^2}, where xbar is a commodity's
 *     linear optimum alone
 */
record PaperFamily(int nodes, int arcs, int commodities, double pull, long seed)
    implements Serializable {
  private static final double SHARE = 2.0 / 3;
  private static final int NODES_PER_SHIPMENT = 8;

  private int links() {
    return (int) (SHARE * arcs);
  }

  /** Each node's arcs leave it in turn. The last arcs make a ring. */
  private int[] heads() {
    var random = new SplittableRandom(seed);
    return IntStream.range(0, arcs)
        .map(arc -> (arc + (arc >= arcs - nodes ? 1 : random.nextInt(1, nodes))) % nodes)
        .toArray();
  }

  /** Shipments on short random walks. */
  private double[] planted(int commodity, int[] heads) {
    var random = new SplittableRandom(seed + 1_000_003L * (commodity + 1));
    double[] flow = new double[arcs];
    for (int shipment = 0; shipment < nodes / NODES_PER_SHIPMENT; shipment++) {
      int amount = random.nextInt(5, 41);
      for (int hops = random.nextInt(4, 16), node = random.nextInt(nodes); hops > 0; hops--) {
        int arc = node + nodes * random.nextInt((arcs - node + nodes - 1) / nodes);
        flow[arc] += amount;
        node = heads[arc];
      }
    }
    return flow;
  }

  private double[] capacities() {
    int[] heads = heads();
    double[] capacity =
        new SplittableRandom(seed - 1).ints(links(), 1, 11).asDoubleStream().toArray();
    for (int commodity = 0; commodity < commodities; commodity++) {
      double[] flow = planted(commodity, heads);
      Arrays.setAll(capacity, link -> capacity[link] + flow[link]);
    }
    return capacity;
  }

  /** Adds a commodity as a block, and returns its first column. */
  private int addTo(ProgramBuilder builder, int commodity, double[] centre) {
    int[] heads = heads();
    double[] flow = planted(commodity, heads);
    var random = new SplittableRandom(seed - 1_000_003L * (commodity + 1));
    double[] supply = new double[nodes];
    List<ProgramBuilder.Row> balances =
        IntStream.range(0, nodes)
            .mapToObj(node -> builder.row("n" + commodity + "_" + node).inBlock(commodity))
            .toList();
    int last = 0;
    for (int arc = 0; arc < arcs; arc++) {
      double bound =
          random.nextDouble() < SHARE
              ? flow[arc] + random.nextInt(5, 41)
              : Double.POSITIVE_INFINITY;
      last =
          builder
              .column("x" + commodity + "_" + arc)
              .between(0, bound)
              .cost(random.nextInt(1, 101) - (centre.length > 0 ? 2 * pull * centre[arc] : 0))
              .index();
      builder.product(last, last, centre.length > 0 ? pull : 0);
      balances.get(arc % nodes).add(last, 1);
      balances.get(heads[arc]).add(last, -1);
      supply[arc % nodes] += flow[arc];
      supply[heads[arc]] -= flow[arc];
    }
    IntStream.range(0, nodes).forEach(node -> balances.get(node).equalTo(supply[node]));
    return last + 1 - arcs;
  }

  /** Returns xbar, or nothing for a linear objective. */
  private double[] centre(int commodity) {
    if (pull == 0) {
      return new double[0];
    }
    ProgramBuilder alone = QuadraticProgram.builder();
    addTo(alone, commodity, new double[0]);
    return ProgramSolver.auto()
        .solve(alone.build(), SolveOptions.defaults().withThreads(1))
        .values();
  }

  private double constantOf(double[] centre) {
    return pull * Arrays.stream(centre).map(value -> value * value).sum();
  }

  QuadraticProgram whole() {
    ProgramBuilder builder = QuadraticProgram.builder();
    double[] capacities = capacities();
    List<ProgramBuilder.Row> joint =
        IntStream.range(0, links())
            .mapToObj(link -> builder.row("j" + link).atMost(capacities[link]))
            .toList();
    double constant = 0;
    for (int commodity = 0; commodity < commodities; commodity++) {
      double[] centre = centre(commodity);
      int first = addTo(builder, commodity, centre);
      IntStream.range(0, links()).forEach(link -> joint.get(link).add(first + link, 1));
      constant += constantOf(centre);
    }
    return builder.constantCost(constant).build();
  }

  BlockProblem inBlocks() {
    double[] none = new double[links()];
    Arrays.fill(none, Double.NEGATIVE_INFINITY);
    return BlockProblem.of(commodities, this::block, none, capacities());
  }

  private BlockProblem.Block block(int commodity) {
    ProgramBuilder builder = QuadraticProgram.builder();
    double[] centre = centre(commodity);
    addTo(builder, commodity, centre);
    SparseMatrix.Builder links = SparseMatrix.builder(links(), arcs);
    IntStream.range(0, links()).forEach(link -> links.add(link, link, 1));
    return new BlockProblem.Block(builder.constantCost(constantOf(centre)).build(), links.build());
  }
}
