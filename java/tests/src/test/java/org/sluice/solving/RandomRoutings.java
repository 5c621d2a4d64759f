package org.sluice.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sluice.flow.Network;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;

/**
 * Seeded routing problems. Each demand is planted along a random walk, which sets the capacities.
 */
final class RandomRoutings {
  enum Family {
    PLAIN,
    /** Small whole numbers, many costs of 0, and capacities that the planted flow fills exactly. */
    DEGENERATE,
    /** Zones, shared and closed capacities, loops, and demands that are 0 or stay at home. */
    ODD,
    /** Demands and costs that span six orders of magnitude. */
    WIDE,
    /** Flows and costs in units far from 1. */
    RESCALED,
    /** A few large demands, each of which needs many paths. */
    FEW,
    UNSERVED,
    /** No costs at all: the most flow that fits, or any flow that does. */
    THROUGHPUT,
    UTILIZATION,
    OVERLOADED,
    /** Ten orders of magnitude, with capacities drawn blindly. That is beyond the oracle. */
    EXTREME
  }

  private record Arc(int tail, int head, int joint) {}

  private final Family family;
  private final Random random;
  private final int nodes;
  private final boolean odd;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<List<Arc>> arcsFrom = new ArrayList<>();
  private final boolean[] zone;
  private int joints;

  private RandomRoutings(Family family, int seed, int size) {
    this.family = family;
    random = new Random(1_000_003L * seed + family.name().hashCode());
    random.nextInt();
    nodes = 2 + random.nextInt(size);
    odd = family == Family.ODD || (family.compareTo(Family.UNSERVED) >= 0 && seed % 3 == 0);
    zone = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      arcsFrom.add(new ArrayList<>());
      zone[node] = odd && random.nextInt(6) == 0;
    }
  }

  static RoutingProblem of(Family family, int seed, int size) {
    return new RandomRoutings(family, seed, size)
        .build(flowUnit(family, seed), costUnit(family, seed));
  }

  static RoutingProblem inPlainUnits(Family family, int seed, int size) {
    return new RandomRoutings(family, seed, size).build(1, 1);
  }

  /** Returns the objective of {@link #of} over that of {@link #inPlainUnits}. */
  static double objectiveUnit(Family family, int seed) {
    return flowUnit(family, seed) * costUnit(family, seed);
  }

  private static double flowUnit(Family family, int seed) {
    return family == Family.RESCALED ? Math.scalb(1.0, 10 * (seed % 5) - 10) : 1;
  }

  private static double costUnit(Family family, int seed) {
    return family == Family.RESCALED ? Math.scalb(1.0, 10 * (seed % 7) - 30) : 1;
  }

  private RoutingProblem build(double flowUnit, double costUnit) {
    layArcs();
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes);
    double[] load = new double[joints];
    int commodities = 1 + random.nextInt(family == Family.FEW ? 3 : 3 * nodes);
    boolean priced =
        family == Family.UNSERVED
            || (family == Family.EXTREME && random.nextInt(3) == 0)
            || (family == Family.THROUGHPUT && random.nextInt(4) > 0);
    for (int k = 0; k < commodities; k++) {
      int origin = random.nextInt(nodes);
      double demand = odd && random.nextInt(10) == 0 ? 0 : draw(10);
      int destination = walk(origin, Network.NONE, demand, load);
      for (int more = 0; family == Family.FEW && more < 20; more++) {
        double part = draw(10);
        demand += walk(origin, destination, part, load) == destination ? part : 0;
      }
      double price = family == Family.THROUGHPUT ? 1 + random.nextInt(2) : draw(200);
      builder.addCommodity(
          origin, destination, flowUnit * demand, priced ? price : Double.POSITIVE_INFINITY);
    }
    double squeeze = priced || family == Family.OVERLOADED ? random.nextDouble() : 1;
    for (double planted : load) {
      builder.addJointCapacity(flowUnit * squeeze * capacity(planted));
    }
    for (Arc arc : arcs) {
      builder.addArc(arc.tail, arc.head, costUnit * cost(), arc.joint);
    }
    for (int node = 0; node < nodes; node++) {
      if (zone[node]) {
        builder.noThrough(node);
      }
    }
    RoutingProblem problem = builder.build();
    return family == Family.UTILIZATION
        ? problem.withObjective(RoutingProblem.Objective.UTILIZATION)
        : problem;
  }

  /** A grid of some width, or a ring with random chords. */
  private void layArcs() {
    int width = random.nextBoolean() ? 0 : (int) Math.sqrt(nodes);
    for (int node = 0; node < nodes; node++) {
      link(node, (node + 1) % nodes);
      link(node, width > 0 ? (node + width) % nodes : random.nextInt(nodes));
    }
  }

  private void link(int from, int to) {
    int joint = random.nextInt(10) == 0 ? Network.NONE : joints++;
    for (Arc arc :
        List.of(
            new Arc(from, to, joint),
            new Arc(to, from, odd && random.nextBoolean() ? joint : joints++))) {
      arcs.add(arc);
      arcsFrom.get(arc.tail).add(arc);
    }
  }

  /** Walks at random and returns where it ended. Unless it missed a goal, its arcs are loaded. */
  private int walk(int origin, int goal, double amount, double[] load) {
    int at = origin;
    List<Arc> taken = new ArrayList<>();
    for (int steps = goal == Network.NONE ? random.nextInt(12) : 4 * nodes;
        steps > 0 && at != goal;
        steps--) {
      Arc arc = arcsFrom.get(at).get(random.nextInt(arcsFrom.get(at).size()));
      taken.add(arc);
      at = arc.head;
      if (zone[at]) {
        break;
      }
    }
    for (Arc arc : withoutLoops(taken)) {
      if (arc.joint != Network.NONE && (goal == Network.NONE || at == goal)) {
        load[arc.joint] += amount;
      }
    }
    return at;
  }

  private static List<Arc> withoutLoops(List<Arc> walk) {
    List<Arc> path = new ArrayList<>();
    for (Arc arc : walk) {
      path.add(arc);
      int again = path.stream().map(Arc::tail).toList().indexOf(arc.head);
      path.subList(again < 0 ? path.size() : again, path.size()).clear();
    }
    return path;
  }

  private double capacity(double planted) {
    if (family == Family.EXTREME && random.nextInt(4) == 0) {
      return draw(10);
    }
    if (family == Family.DEGENERATE || (odd && random.nextInt(4) == 0)) {
      return planted;
    }
    return odd && random.nextInt(20) == 0 ? Double.POSITIVE_INFINITY : planted + 0.2 * draw(10);
  }

  private double cost() {
    return switch (family) {
      case THROUGHPUT -> 0;
      case DEGENERATE -> random.nextInt(3);
      default -> odd && random.nextInt(5) == 0 ? 0 : draw(100);
    };
  }

  private double draw(double most) {
    return switch (family) {
      case DEGENERATE -> 1;
      case EXTREME -> Math.pow(10, random.nextDouble(0, 10));
      case WIDE -> Math.pow(10, random.nextDouble(-3, 3));
      default -> most * random.nextDouble(0.01, 1);
    };
  }
}
