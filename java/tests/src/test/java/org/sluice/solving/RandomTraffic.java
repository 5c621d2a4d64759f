package org.sluice.solving;

import java.util.Random;
import org.sluice.flow.traffic.IndexedTrafficBuilder;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.UserClass;

/** Seeded congested networks: a grid both ways, with a few chords, loops and parallel arcs. */
final class RandomTraffic {
  enum Family {
    /** BPR with a power of 4, at about capacity. */
    CITY,
    /** The same, with ten times the demand. */
    JAMMED,
    /** Powers from 0 to 12, and arcs that are constant or free. */
    ODD_POWERS,
    /** All arcs are alike, so that ties are everywhere. */
    TIES,
    /** Demands, capacities and times spread over four decades. */
    WIDE,
    QUADRATIC,
    /** Three classes with their own weights, and bars on the chords. */
    CLASSES,
    /** Kleinrock's delays; some are infeasible. */
    DELAY
  }

  private RandomTraffic() {}

  /** Every other seed asks for the system optimum. */
  static TrafficProblem of(Family family, int seed, int side) {
    var random = new Random(1000L * seed + family.name().hashCode());
    int nodes = side * side;
    IndexedTrafficBuilder network = TrafficProblem.indexedBuilder(nodes).noThrough(0);
    int classes = family == Family.CLASSES ? 3 : 1;
    for (int number = 0; number < classes; number++) {
      network.addUserClass(
          UserClass.named("class " + number)
              .withTollFactor(number)
              .withDistanceFactor(0.1 * number)
              .withCarEquivalents(1 + 0.7 * number));
    }
    for (int node = 0; node < nodes; node++) {
      for (int next : new int[] {(node + 1) % side == 0 ? nodes : node + 1, node + side}) {
        if (next < nodes) {
          addArc(network, node, next, family, random, side);
          addArc(network, next, node, family, random, side);
        }
      }
    }
    for (int chord = 0; chord < side; chord++) {
      int arc = addArc(network, random.nextInt(nodes), random.nextInt(nodes), family, random, side);
      if (classes > 1) {
        network.bar(random.nextInt(classes), arc);
      }
    }
    for (int pair = 0; pair < 4 * nodes; pair++) {
      double demand = random.nextInt(4) * (family == Family.JAMMED ? 10 : spread(family, random));
      network.addCommodity(
          random.nextInt(classes), random.nextInt(nodes), random.nextInt(nodes), demand);
    }
    return network
        .build()
        .withObjective(
            seed % 2 == 0
                ? TrafficProblem.Objective.USER_EQUILIBRIUM
                : TrafficProblem.Objective.SYSTEM_OPTIMUM);
  }

  private static double spread(Family family, Random random) {
    return family == Family.WIDE ? Math.pow(10, random.nextDouble(-2, 2)) : 1;
  }

  private static int addArc(
      IndexedTrafficBuilder network, int tail, int head, Family family, Random random, int side) {
    double time = random.nextDouble(1, 3) * spread(family, random);
    double capacity = side * random.nextDouble(0.5, 2);
    LinkCost cost =
        switch (family) {
          case CITY, JAMMED, CLASSES -> LinkCost.bpr(time, capacity, 0.15, 4);
          case WIDE -> LinkCost.bpr(time, 30 * capacity * spread(family, random), 0.15, 4);
          case ODD_POWERS ->
              LinkCost.bpr(
                  random.nextInt(8) == 0 ? 0 : time,
                  capacity,
                  random.nextInt(4) * 0.2,
                  new double[] {0, 0.3, 1, 1.5, 4.2, 12}[random.nextInt(6)]);
          case TIES -> LinkCost.bpr(1, side, 0.15, 4);
          case QUADRATIC -> LinkCost.quadratic(time, random.nextInt(2), random.nextInt(2) * 0.1);
          case DELAY -> LinkCost.kleinrock(1.5 * capacity, random.nextInt(2) * time);
        };
    return network.addArc(tail, head, cost, random.nextInt(2), random.nextDouble());
  }
}
