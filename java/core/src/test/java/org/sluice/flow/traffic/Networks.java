package org.sluice.flow.traffic;

/** Small networks whose equilibria are known. */
final class Networks {
  /** The arc that Braess adds. */
  static final int SHORTCUT = 4;

  private Networks() {}

  static LinkCost linear(double atZero, double slope) {
    return LinkCost.quadratic(atZero, slope, 0);
  }

  /** Braess's own example: each traveller pays 83 without the shortcut, and 92 with it. */
  static TrafficProblem braess() {
    TrafficBuilder network = TrafficProblem.builder();
    network.arc("home", "north", linear(0, 10));
    network.arc("north", "work", linear(50, 1));
    network.arc("home", "south", linear(50, 1));
    network.arc("south", "work", linear(0, 10));
    network.arc("north", "south", linear(10, 1));
    network.demand("home", "work", 6);
    return network.build();
  }

  static TrafficProblem parallel(double demand, LinkCost... costs) {
    TrafficBuilder network = TrafficProblem.builder();
    for (LinkCost cost : costs) {
      network.arc("a", "b", cost);
    }
    network.demand("a", "b", demand);
    return network.build();
  }
}
