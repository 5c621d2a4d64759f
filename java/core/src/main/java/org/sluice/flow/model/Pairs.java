package org.sluice.flow.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** The data behind a {@link org.sluice.flow.PairNetwork}. Nobody changes its arrays. */
public final class Pairs {
  public final boolean[] through;
  public final int[] origin;
  public final int[] destination;
  public final double[] demand;

  public Pairs(Draft from) {
    through = new boolean[from.nodes];
    for (int node = 0; node < through.length; node++) {
      through[node] = !from.noThrough.get(node);
    }
    origin = from.origin.toArray();
    destination = from.destination.toArray();
    demand = from.demand.toArray();
  }

  /** Copies pairs with new demands. */
  public Pairs(Pairs from, IntToDoubleFunction demandOf) {
    through = from.through;
    origin = from.origin;
    destination = from.destination;
    demand = new double[origin.length];
    Arrays.setAll(demand, k -> Require.amount("demand", demandOf.applyAsDouble(k)));
  }

  /** Pairs while a builder adds to them. */
  public static final class Draft {
    private final int nodes;
    private final BitSet noThrough = new BitSet();
    private final IntList origin = new IntList();
    private final IntList destination = new IntList();
    private final DoubleList demand = new DoubleList();

    public Draft(int nodes) {
      this.nodes = nodes;
    }

    public int size() {
      return demand.size();
    }

    public int add(int origin, int destination, double demand) {
      Require.index("origin", origin, nodes);
      Require.index("destination", destination, nodes);
      this.demand.add(Require.amount("demand", demand));
      this.origin.add(origin);
      this.destination.add(destination);
      return size() - 1;
    }

    public void noThrough(int node) {
      Require.index("node", node, nodes);
      noThrough.set(node);
    }
  }
}
