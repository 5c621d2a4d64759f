package org.sluice.solving;

import java.util.Arrays;
import java.util.Random;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;

/**
 * Seeded problems that use every part of the model: loops, parallel arcs, arcs closed to some
 * commodities, lower bounds, weights, shared capacities, and networks in several pieces. Supplies,
 * bounds and capacities are set around a planted flow.
 */
final class RandomFlows {
  enum Family {
    PLAIN,
    /** Costs of 0 or 1, and limits that the planted flow meets exactly. */
    DEGENERATE,
    /** Each commodity and capacity in a unit of its own, and a few huge costs and bounds. */
    BADLY_SCALED,
    /** Costs over eight orders of magnitude, and flows over five, within each commodity. */
    WIDE_RANGING,
    /** Flows near 1e12, with most nodes in transit, so that they must balance exactly. */
    HUGE,
    /** Limits cut below the planted flow, so that most are infeasible. */
    OVERLOADED,
    /** Negative costs on unlimited arcs, so that many are unbounded; some are overloaded too. */
    NEGATIVE_CYCLES,
    QUADRATIC
  }

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Family family;
  private final boolean scaled;
  private final Random random;
  private final int nodes;
  private final int[] tail;
  private final int[] head;
  private final int[] joint;
  private final double[] loadUnit;
  private final double[][] planted;
  private final double[][] weight;
  private final double[] flowUnit;
  private final double costUnit;

  private RandomFlows(Family family, long seed, int size, boolean scaled) {
    this.family = family;
    this.scaled = scaled;
    random = new Random(new Random(seed).nextLong() + family.name().hashCode());
    nodes = 2 + random.nextInt(size);
    int arcs = 1 + random.nextInt(5 * nodes);
    int commodities = 1 + random.nextInt(12);
    boolean split = nodes > 3 && chance(0.2);
    tail = random.ints(arcs, 0, nodes).toArray();
    head = random.ints(arcs, 0, nodes).toArray();
    joint = new int[arcs];
    double capacitated = random.nextDouble();
    int joints = 0;
    for (int arc = 0; arc < arcs; arc++) {
      if (split && (tail[arc] + head[arc]) % 2 != 0) {
        head[arc] = (tail[arc] + 2) % (nodes - nodes % 2);
      }
      if (arc > 0 && chance(0.15)) { // The other direction of an undirected link.
        tail[arc] = head[arc - 1];
        head[arc] = tail[arc - 1];
        joint[arc] = joint[arc - 1];
      } else {
        joint[arc] = chance(capacitated) ? joints++ : FlowProblem.NONE;
      }
    }
    loadUnit = random.doubles(joints).map(this::unit).toArray();
    flowUnit = random.doubles(commodities).map(this::unit).toArray();
    costUnit = unit(random.nextDouble());
    planted = new double[commodities][arcs];
    weight = new double[commodities][arcs];
    plant();
  }

  /** Returns a problem with up to {@code size + 1} nodes. */
  static FlowProblem of(Family family, long seed, int size) {
    return new RandomFlows(family, seed, size, true).build();
  }

  /**
   * Returns that problem with a few side constraints, which the planted flow meets unless the
   * family is overloaded.
   */
  static FlowProblem withSides(Family family, long seed, int size, boolean scaled) {
    var flows = new RandomFlows(family, seed, size, scaled);
    IndexedFlowBuilder builder = flows.draft();
    for (int count = 1 + flows.random.nextInt(5); count > 0; count--) {
      flows.addSide(builder);
    }
    return builder.build();
  }

  private void addSide(IndexedFlowBuilder builder) {
    int[][] terms = new int[1 + random.nextInt(2 * tail.length)][];
    Arrays.setAll(
        terms,
        i ->
            new int[] {
              random.nextInt(planted.length), random.nextInt(tail.length), random.nextInt(-3, 6)
            });
    double sum =
        Arrays.stream(terms).mapToDouble(term -> term[2] * planted[term[0]][term[1]]).sum();
    sum += family == Family.OVERLOADED && chance(0.3) ? -200 : 0;
    int kind = random.nextInt(4);
    int side =
        builder.addSideConstraint(
            kind == 0 ? -UNLIMITED : kind == 3 ? sum : sum - room(),
            kind == 1 ? UNLIMITED : kind == 3 ? sum : sum + room());
    for (int[] term : terms) {
      builder.addSideTerm(side, term[0], term[1], term[2] / flowUnit[term[0]]);
    }
  }

  /** Returns the same problem in units of 1, which suit any solver. */
  static FlowProblem inPlainUnits(Family family, long seed, int size) {
    return new RandomFlows(family, seed, size, false).build();
  }

  /** Returns the problem's objective over that of its twin in plain units. */
  static double costUnit(Family family, long seed, int size) {
    return new RandomFlows(family, seed, size, true).costUnit;
  }

  /** A power of two from about 1e-3 to 1e6, so that the planted flow stays exactly feasible. */
  private double unit(double draw) {
    if (scaled && family == Family.HUGE) {
      return 1e11;
    }
    return scaled && family == Family.BADLY_SCALED ? Math.scalb(1.0, (int) (30 * draw) - 10) : 1;
  }

  private void plant() {
    boolean weighted = chance(0.4);
    double used = 0.05 + (family == Family.HUGE ? 0.05 : 0.5) * random.nextDouble();
    for (int k = 0; k < planted.length; k++) {
      for (int arc = 0; arc < tail.length; arc++) {
        planted[k][arc] = chance(used) ? amount() : 0;
        weight[k][arc] = weighted ? (1 + random.nextInt(8)) / 4.0 : 1;
      }
    }
  }

  private double amount() {
    return family == Family.WIDE_RANGING
        ? Math.rint(Math.pow(10, 5 * random.nextDouble()))
        : 1 + random.nextInt(20);
  }

  private FlowProblem build() {
    return draft().build();
  }

  private IndexedFlowBuilder draft() {
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(nodes, planted.length);
    double[] load = new double[loadUnit.length];
    for (int k = 0; k < planted.length; k++) {
      for (int arc = 0; arc < tail.length; arc++) {
        if (joint[arc] != FlowProblem.NONE) {
          load[joint[arc]] += weight[k][arc] * planted[k][arc];
        }
      }
    }
    boolean cut = family == Family.OVERLOADED || (family == Family.NEGATIVE_CYCLES && chance(0.3));
    double kept = cut ? 0.3 + 0.7 * random.nextDouble() : 1;
    for (int j = 0; j < load.length; j++) {
      builder.addJointCapacity(
          chance(0.05) ? UNLIMITED : (Math.ceil(kept * load[j] * 4) / 4 + room()) * loadUnit[j]);
    }
    for (int arc = 0; arc < tail.length; arc++) {
      builder.addArc(tail[arc], head[arc], joint[arc]);
    }
    double bounded = random.nextDouble();
    double lowered = cut ? 0 : 0.2 * random.nextInt(2);
    for (int k = 0; k < planted.length; k++) {
      for (int arc = 0; arc < tail.length; arc++) {
        if (planted[k][arc] > 0 || chance(0.85)) {
          addVariable(builder, k, arc, chance(bounded), chance(lowered));
        }
      }
    }
    if (cut && chance(0.15)) {
      builder.addSupply(0, 0, 30).addSupply(0, nodes - 1, chance(0.8) ? -30 : 0);
    }
    return builder.constantCost(random.nextInt(3) * 100 * costUnit);
  }

  private void addVariable(
      IndexedFlowBuilder builder, int k, int arc, boolean bounded, boolean lowered) {
    double flow = planted[k][arc];
    double upper = bounded ? flow + room() : UNLIMITED;
    double cost = cost(bounded || family == Family.NEGATIVE_CYCLES);
    if (family == Family.BADLY_SCALED && chance(0.02)) {
      double huge = chance(0.5) ? 1e9 : 1e15;
      upper = scaled ? huge : UNLIMITED; // It never binds, and is too much for the oracle.
      cost = chance(0.5) ? 1e7 : Math.abs(cost);
    }
    double quadratic =
        family == Family.QUADRATIC && chance(0.6) ? Math.pow(10, 3 * random.nextDouble() - 2) : 0;
    double unit = flowUnit[k];
    builder.addVariable(
        k,
        arc,
        cost * costUnit / unit,
        quadratic,
        lowered ? (flow - room()) * unit : 0,
        upper * unit,
        joint[arc] == FlowProblem.NONE ? 1 : weight[k][arc] * loadUnit[joint[arc]] / unit);
    builder.addSupply(k, tail[arc], flow * unit).addSupply(k, head[arc], -flow * unit);
  }

  private double cost(boolean mayBeNegative) {
    double size =
        switch (family) {
          case DEGENERATE -> random.nextInt(2);
          case WIDE_RANGING -> Math.pow(10, 8 * random.nextDouble() - 2);
          default -> chance(0.1) ? 0 : random.nextInt(1000) / 10.0;
        };
    return mayBeNegative && chance(0.1) ? -size : size;
  }

  private double room() {
    return chance(family == Family.DEGENERATE ? 0.7 : 0.1) ? 0 : amount();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
