package org.sluice.kernel.paths;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.kernel.Sizes;

/**
 * Paths and their flows, with no object for each. Path i belongs to pair[i] and carries flow[i],
 * and its arcs run from start[i] to start[i + 1].
 */
public final class LoadedPaths {
  public final int[] pair;
  public final double[] flow;
  public final int[] start;
  public final int[] arcs;

  /** Takes over the arrays. */
  public LoadedPaths(int[] pair, double[] flow, int[] start, int[] arcs) {
    this.pair = pair;
    this.flow = flow;
    this.start = start;
    this.arcs = arcs;
  }

  public static LoadedPaths none() {
    return new Builder().build();
  }

  public int size() {
    return pair.length;
  }

  /** Returns a copy of one path's arcs. */
  public int[] arcsOf(int path) {
    return Arrays.copyOfRange(arcs, start[path], start[path + 1]);
  }

  /** Checks that the arrays fit together, and name only pairs and arcs of a graph. */
  public void checkIndices(PairGraph graph) {
    Sizes.requireIndices("pair", pair, flow.length, graph.pairs());
    Sizes.requireBetween("the length of start", start.length, size() + 1, size() + 1);
    Sizes.requireStarts("start", start, arcs.length);
    Sizes.requireIndices("arc", arcs, arcs.length, graph.arcs());
  }

  /** Collects paths in the order given. */
  public static final class Builder {
    private final IntList pair = new IntList();
    private final DoubleList flow = new DoubleList();
    private final IntList start = new IntList();
    private final IntList arcs = new IntList();

    public Builder() {
      start.add(0);
    }

    public void add(int pair, double flow, int[] arcs) {
      this.pair.add(pair);
      this.flow.add(flow);
      this.arcs.addAll(arcs);
      start.add(this.arcs.size());
    }

    public LoadedPaths build() {
      return new LoadedPaths(pair.toArray(), flow.toArray(), start.toArray(), arcs.toArray());
    }
  }
}
