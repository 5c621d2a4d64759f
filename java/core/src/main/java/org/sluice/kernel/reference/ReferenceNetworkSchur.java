package org.sluice.kernel.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Vectors;
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;
import org.sluice.kernel.Pivots;
import org.sluice.kernel.Sizes;

/** {@link NetworkSchur}, a block and an arc at a time. */
public final class ReferenceNetworkSchur implements NetworkSchur {
  private static final double REGULARIZATION = 1e-14;

  /** A pivot below this share of D is rounding error, and lower than the regularization allows. */
  private static final double PIVOT_FLOOR = 1e-15;

  private final NetworkBlocks network;
  private final Cancellation cancellation;
  private final List<Block> blocks = new ArrayList<>();

  /** By arc: its scaling times its weight, or zero if it has no link or its link is left out. */
  private final double[] gain;

  /** D, and zero for a link that is left out. */
  private final double[] diagonal;

  private final Readiness readiness = new Readiness();
  private int seriesOrder;
  private int[] exactLinks = {};
  private @Nullable ReferenceDenseCholesky exactPart;

  public ReferenceNetworkSchur(NetworkBlocks network, Cancellation cancellation) {
    this.network = network;
    this.cancellation = cancellation;
    gain = new double[network.arcs()];
    diagonal = new double[network.links];
    for (int block = 0; block < network.blocks(); block++) {
      blocks.add(new Block(block));
    }
  }

  @Override
  public long factorEntries() {
    return blocks.stream().mapToLong(block -> block.factor.entries()).sum();
  }

  @Override
  public void factorize(double[] scaling) {
    network.checkColumns("scaling", scaling);
    readiness.beginFactorization();
    useSeries(0);
    blocks.forEach(block -> block.factorize(scaling));
    System.arraycopy(scaling, network.arcs(), diagonal, 0, network.links);
    for (int arc = 0; arc < gain.length; arc++) {
      int link = network.link[arc];
      if (link >= 0) {
        gain[arc] = Double.isFinite(diagonal[link]) ? scaling[arc] * network.weight[arc] : 0;
        diagonal[link] += load(arc);
      }
    }
    Arrays.setAll(
        diagonal, i -> Double.isFinite(diagonal[i]) ? diagonal[i] * (1 + REGULARIZATION) : 0);
    readiness.completeFactorization();
  }

  private double load(int arc) {
    return gain[arc] * network.weight[arc];
  }

  @Override
  public void useSeries(int order) {
    seriesOrder = Sizes.requireBetween("order", order, 0, Integer.MAX_VALUE);
    exactPart = null;
  }

  @Override
  public void useExactPart(double[] threshold) {
    network.checkLinks("threshold", threshold);
    readiness.requireFactorized();
    useSeries(0);
    List<int[]> chosen = blocks.stream().map(block -> block.arcsFrom(threshold)).toList();
    exactLinks =
        chosen.stream()
            .flatMapToInt(Arrays::stream)
            .map(arc -> network.link[arc])
            .distinct()
            .sorted()
            .toArray();
    int order = exactLinks.length;
    double[] matrix = new double[Math.multiplyExact(order, order)];
    double[] pivotFloor = new double[order];
    int[] index = new int[network.links];
    for (int i = 0; i < order; i++) {
      index[exactLinks[i]] = i;
      matrix[i * order + i] = diagonal[exactLinks[i]];
      pivotFloor[i] = PIVOT_FLOOR * diagonal[exactLinks[i]];
    }
    for (int block = 0; block < blocks.size(); block++) {
      blocks.get(block).subtractShare(chosen.get(block), index, order, matrix);
    }
    var factor = new ReferenceDenseCholesky(order, cancellation);
    factor.factorize(matrix, pivotFloor);
    exactPart = factor;
  }

  @Override
  public void multiply(double[] x, double[] product) {
    network.checkLinks("x", x);
    network.checkLinks("product", product);
    readiness.requireFactorized();
    double[] coupled = solveBlocks(null, x);
    Arrays.setAll(product, link -> diagonal[link] * x[link] + coupled[link]);
  }

  @Override
  public void precondition(double[] residual, double[] result) {
    network.checkLinks("residual", residual);
    network.checkLinks("result", result);
    readiness.requireFactorized();
    for (int power = 0; power <= seriesOrder; power++) {
      double[] coupled = power == 0 ? new double[result.length] : solveBlocks(null, result);
      Arrays.setAll(result, i -> diagonal[i] > 0 ? (residual[i] - coupled[i]) / diagonal[i] : 0);
    }
    if (exactPart != null) {
      double[] part = Vectors.select(residual, exactLinks);
      exactPart.solve(part);
      Vectors.scatter(part, exactLinks, result);
    }
  }

  @Override
  public int solve(double[] rightHandSide, double[] solution, double[] tolerance, int maxSteps) {
    network.checkRows("rightHandSide", rightHandSide);
    network.checkRows("solution", solution);
    network.checkLinks("tolerance", tolerance);
    readiness.requireFactorized();
    int nodes = network.nodes();
    double[] x = new double[network.links];
    double[] reduced = solveBlocks(rightHandSide, x);
    Arrays.setAll(reduced, i -> diagonal[i] > 0 ? rightHandSide[nodes + i] - reduced[i] : 0);
    Arrays.setAll(x, i -> diagonal[i] > 0 ? solution[nodes + i] : 0);
    var loop = new ConjugateGradientLoop(this::multiply, this::precondition, reduced, x);
    boolean moving = true;
    while (moving && loop.steps() < maxSteps && !within(loop.residual(), tolerance)) {
      moving = loop.step();
    }
    solveBlocks(rightHandSide, x);
    for (Block block : blocks) {
      System.arraycopy(block.potential, 0, solution, block.firstNode, block.potential.length);
    }
    System.arraycopy(x, 0, solution, nodes, x.length);
    return loop.steps();
  }

  private static boolean within(double[] residual, double[] tolerance) {
    return IntStream.range(0, residual.length).allMatch(i -> Math.abs(residual[i]) <= tolerance[i]);
  }

  /** Sets the potentials to {@code y = inv(B) (supply - C x)}, and returns {@code C' y}. */
  private double[] solveBlocks(double @Nullable [] supply, double[] x) {
    double[] links = new double[network.links];
    for (Block block : blocks) {
      cancellation.poll();
      Arrays.setAll(block.potential, node -> supply == null ? 0 : supply[block.firstNode + node]);
      for (int arc : block.linkedArcs) {
        block.inject(arc, -x[network.link[arc]]);
      }
      block.factor.solve(block.potential);
      for (int arc : block.linkedArcs) {
        links[network.link[arc]] += block.collect(arc);
      }
    }
    return links;
  }

  @Override
  public void close() {}

  private final class Block {
    final int firstNode;
    final int firstArc;
    final int[] tail;
    final int[] head;
    final int[] linkedArcs;
    final ReferenceBatchCholesky factor;
    final double[] potential;

    Block(int block) {
      firstNode = network.nodeStart[block];
      firstArc = network.arcStart[block];
      int endArc = network.arcStart[block + 1];
      tail = Arrays.stream(network.tail, firstArc, endArc).map(node -> node - firstNode).toArray();
      head = Arrays.stream(network.head, firstArc, endArc).map(node -> node - firstNode).toArray();
      linkedArcs =
          IntStream.range(firstArc, endArc)
              .filter(arc -> network.link[arc] >= 0 && network.tail[arc] != network.head[arc])
              .toArray();
      potential = new double[network.nodeStart[block + 1] - firstNode];
      factor =
          new ReferenceBatchCholesky(
              new BatchCholesky.Shape(potential.length, tail, head, 1), cancellation);
    }

    void factorize(double[] scaling) {
      double[] entries = new double[tail.length];
      Arrays.setAll(entries, arc -> -scaling[firstArc + arc]);
      factor.factorize(entries, Pivots.LAPLACIAN);
    }

    /** Adds a multiple of an arc's column of C to the potentials. */
    void inject(int arc, double multiple) {
      potential[tail[arc - firstArc]] += gain[arc] * multiple;
      potential[head[arc - firstArc]] -= gain[arc] * multiple;
    }

    /** Multiplies the potentials by an arc's column of C. */
    double collect(int arc) {
      return gain[arc] * (potential[tail[arc - firstArc]] - potential[head[arc - firstArc]]);
    }

    /**
     * Heaviest first: a pair's entry is then read at the lighter arc, where rounding hurts less.
     */
    int[] arcsFrom(double[] threshold) {
      return Arrays.stream(linkedArcs)
          .filter(arc -> load(arc) > 0 && load(arc) >= threshold[network.link[arc]])
          .boxed()
          .sorted(Comparator.comparingDouble(arc -> -load(arc)))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    void subtractShare(int[] arcs, int[] index, int order, double[] matrix) {
      for (int i = 0; i < arcs.length; i++) {
        cancellation.poll();
        Arrays.fill(potential, 0);
        inject(arcs[i], 1);
        factor.solve(potential);
        int column = index[network.link[arcs[i]]];
        matrix[column * order + column] -= collect(arcs[i]);
        for (int j = i + 1; j < arcs.length; j++) {
          int row = index[network.link[arcs[j]]];
          matrix[column * order + row] -= collect(arcs[j]);
          matrix[row * order + column] -= collect(arcs[j]);
        }
      }
    }
  }
}
