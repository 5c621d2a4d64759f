package org.sluice.kernel.reference.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.paths.Trips;

/**
 * Each pair's paths, as consecutive <i>columns</i>. A column also holds its difference to the first
 * of its pair, which is short, and lets lengths be compared without cancellation.
 */
final class PathSet {
  /** The fixed cost, like {@code taken} and {@code left}, is the difference to the first path. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(int[] arcs, int[] taken, int[] left, double fixedCost) {}

  /** Where each pair's columns start, and then where the last one's end. */
  final int[] start;

  final double[] flow;
  private final List<Column> columns;

  /** By arc; zero between calls. */
  private final double[] scratch;

  private PathSet(Builder from) {
    start = from.start.toArray();
    flow = from.flow.toArray();
    columns = from.columns;
    scratch = new double[from.trips.graph.arcs()];
  }

  int pairs() {
    return start.length - 1;
  }

  int[] arcs(int column) {
    return columns.get(column).arcs;
  }

  /** Returns the sum along a column, less that along the first of its pair. */
  double dot(int column, double[] byArc) {
    return Vectors.sumAt(byArc, columns.get(column).taken)
        - Vectors.sumAt(byArc, columns.get(column).left);
  }

  /** The same, with the fixed costs. */
  double length(int column, double[] byArc) {
    return dot(column, byArc) + columns.get(column).fixedCost;
  }

  /** Moves an amount from the first column of a pair to this one, on the arcs. */
  void add(int column, double amount, double[] byArc) {
    for (int arc : columns.get(column).taken) {
      byArc[arc] += amount;
    }
    for (int arc : columns.get(column).left) {
      byArc[arc] -= amount;
    }
  }

  /** Writes what changes by column, which sum to 0 in each pair, do to the arcs. */
  void scatter(double[] byColumn, double[] byArc) {
    Arrays.fill(byArc, 0);
    for (int column = 0; column < byColumn.length; column++) {
      if (byColumn[column] != 0) {
        add(column, byColumn[column], byArc);
      }
    }
  }

  /** Hears of an arc, and of what one unit moved adds to it. */
  interface ArcVisitor {
    void visit(int arc, double sign);
  }

  /** Visits the arcs that only one of two columns of a pair takes. */
  void forEachDifference(int from, int to, ArcVisitor visitor) {
    add(from, -1, scratch);
    add(to, 1, scratch);
    Column first = columns.get(from);
    Column second = columns.get(to);
    for (int[] arcs : new int[][] {first.taken, first.left, second.taken, second.left}) {
      for (int arc : arcs) {
        if (scratch[arc] != 0) {
          visitor.visit(arc, scratch[arc]);
          scratch[arc] = 0;
        }
      }
    }
  }

  /** Returns the second derivative of a move between two columns of a pair. */
  double curvature(int from, int to, double[] byArc) {
    double[] sum = {0};
    forEachDifference(from, to, (arc, sign) -> sum[0] += byArc[arc]);
    return sum[0];
  }

  /** Collects the paths of one pair after another. */
  static final class Builder {
    private final Trips trips;
    private final IntList start = new IntList();
    private final DoubleList flow = new DoubleList();
    private final List<Column> columns = new ArrayList<>();
    private final boolean[] marked;

    Builder(Trips trips) {
      this.trips = trips;
      marked = new boolean[trips.graph.arcs()];
      start.add(0);
    }

    /** Adds flow to a path of the pair at hand, which may have that path already. */
    void add(int[] arcs, double amount) {
      int pair = start.size() - 1;
      int first = start.get(pair);
      for (int column = first; column < columns.size(); column++) {
        if (Arrays.equals(columns.get(column).arcs, arcs)) {
          flow.set(column, flow.get(column) + amount);
          return;
        }
      }
      int[] base = first < columns.size() ? columns.get(first).arcs : arcs;
      int[] taken = without(arcs, base);
      int[] left = without(base, arcs);
      double[] fixedCost = trips.fixedCost[trips.tariff[pair]];
      columns.add(
          new Column(
              arcs, taken, left, Vectors.sumAt(fixedCost, taken) - Vectors.sumAt(fixedCost, left)));
      flow.add(amount);
    }

    private int[] without(int[] arcs, int[] others) {
      for (int arc : others) {
        marked[arc] = true;
      }
      var kept = new IntList();
      for (int arc : arcs) {
        if (!marked[arc]) {
          kept.add(arc);
        }
      }
      for (int arc : others) {
        marked[arc] = false;
      }
      return kept.toArray();
    }

    /** Scales the pair's flows to its demand, which also keeps rounding from building up. */
    void finishPair() {
      int pair = start.size() - 1;
      double carried = 0;
      for (int column = start.get(pair); column < columns.size(); column++) {
        carried += flow.get(column);
      }
      for (int column = start.get(pair); column < columns.size(); column++) {
        flow.set(column, flow.get(column) / carried * trips.demand[pair]);
      }
      start.add(columns.size());
    }

    PathSet build() {
      return new PathSet(this);
    }
  }
}
