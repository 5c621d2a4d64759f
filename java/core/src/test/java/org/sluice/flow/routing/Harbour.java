package org.sluice.flow.routing;

/**
 * A problem that can be solved on paper. Ten units can go by the canal at 2 a unit, and the rest
 * must take the road at 5; so the least cost is 35, and the canal's price is 3.
 */
final class Harbour {
  static final int CANAL = 0;
  static final int LANE = 1;
  static final int ROAD = 2;

  private Harbour() {}

  static RoutingBuilder builder() {
    RoutingBuilder builder = RoutingProblem.builder();
    builder.arc("mill", "port").name("canal").cost(2).capacity(10);
    builder.arc("mill", "inn").name("lane").cost(1).capacity(16);
    builder.arc("inn", "port").name("road").cost(4);
    builder.demand("mill", "port", 13);
    return builder;
  }

  static RoutingProblem problem() {
    return builder().build();
  }
}
