package org.sluice.flow.routing;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An amount of one commodity, and the arcs that it takes. Immutable. */
public final class Route {
  private final int commodity;
  private final int[] arcs;
  private final double flow;

  /** Takes over the array. */
  Route(int commodity, int[] arcs, double flow) {
    this.commodity = commodity;
    this.arcs = arcs;
    this.flow = flow;
  }

  /**
   * Returns a route with a copy of the arcs. Only {@link RoutingCheck} judges whether it is valid.
   */
  public static Route of(int commodity, double flow, int... arcs) {
    return new Route(commodity, arcs.clone(), flow);
  }

  /** Returns the commodity's number. */
  public int commodity() {
    return commodity;
  }

  /** Returns the amount. */
  public double flow() {
    return flow;
  }

  /** Returns the number of arcs, which is 0 where the origin is the destination. */
  public int length() {
    return arcs.length;
  }

  /** Returns the arc at a position, from 0 at the origin. */
  public int arc(int position) {
    return arcs[position];
  }

  /** Returns a copy of the arcs, from the origin on. */
  public int[] arcs() {
    return arcs.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route
        && commodity == route.commodity
        && Double.compare(flow, route.flow) == 0
        && Arrays.equals(arcs, route.arcs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(commodity, flow, Arrays.hashCode(arcs));
  }

  @Override
  public String toString() {
    return "Route[commodity="
        + commodity
        + ", flow="
        + flow
        + ", arcs="
        + Arrays.toString(arcs)
        + "]";
  }
}
