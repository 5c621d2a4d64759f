package org.sluice.block.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.sluice.block.basis.Basis;
import org.sluice.block.basis.NetworkForm;
import org.sluice.internal.Buckets;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;

/**
 * The line search on the dual function. It walks the breakpoints of the subproblems that a
 * direction touches, and no others.
 */
final class Ascent {
  private static final int SETS_PER_POLL = 4096;

  private final Pair pair;
  private final List<Subproblem> subproblems = new ArrayList<>();

  /** By column. */
  private final int[] owner;

  private final BitSet isTouched = new BitSet();
  private final List<Subproblem> touched = new ArrayList<>();
  private final PriorityQueue<Subproblem> queue =
      new PriorityQueue<>(Comparator.comparingDouble(part -> part.breakpoint));
  private SparseSum row = new SparseSum();
  private double way;

  /** How far the search has come, and the dual function's slope beyond that. */
  double step;

  double slope;

  /** Takes the logicals of the kept rows, which are links. */
  Ascent(Pair pair, Basis basis, int[] kept, Runnable poll) {
    this.pair = pair;
    NetworkForm form = pair.form;
    var sets = new DisjointSets(form.variables);
    Map<Integer, SparseVector> rows = new HashMap<>();
    for (int logical : kept) {
      SparseVector entries = basis.firstRow(logical).value();
      Arrays.stream(entries.index).forEach(variable -> sets.unite(variable, logical));
      rows.put(logical, entries);
    }
    Buckets members =
        Buckets.of(
            form.variables,
            form.variables,
            variable ->
                variable < form.columns || rows.containsKey(variable) ? sets.find(variable) : -1);
    owner = IntList.filled(form.variables, -1);
    for (int set = 0; set < form.variables; set++) {
      if (set % SETS_PER_POLL == 0) {
        poll.run();
      }
      int[] own = members.members(set);
      if (own.length > 0) {
        Arrays.stream(own).forEach(variable -> owner[variable] = subproblems.size());
        double[][] tableau =
            Arrays.stream(own)
                .mapToObj(rows::get)
                .filter(Objects::nonNull)
                .map(
                    entries ->
                        Arrays.stream(own)
                            .mapToDouble(variable -> -entries.get(variable))
                            .toArray())
                .toArray(double[][]::new);
        subproblems.add(new Subproblem(own, tableau, form.bounds));
      }
    }
  }

  /** Returns the certificate, by variable, of a subproblem that nothing satisfies. */
  Optional<double[]> refuteKeptRows() {
    for (Subproblem part : subproblems) {
      if (!part.findFeasible(pair.tolerance)) {
        double[] ray = new double[pair.x.length];
        part.storeRates(ray);
        return Optional.of(ray);
      }
    }
    return Optional.empty();
  }

  /** Restores complementary slackness, as {@link Subproblem#solve} does. */
  void solveAll(double error, double noise) {
    subproblems.forEach(part -> part.solve(pair, error, noise));
  }

  /** Begins a line along which the reduced costs change by a multiple of a row of the tableau. */
  void begin(SparseSum direction, double multiple) {
    row = direction;
    way = multiple;
    isTouched.clear();
    touched.clear();
    queue.clear();
    step = 0;
    slope = 0;
    for (int i = 0; i < row.size(); i++) {
      int variable = row.index(i);
      if (variable >= pair.form.columns) {
        slope += way * row.get(variable) * pair.shortfall(variable);
      } else if (Math.abs(row.get(variable)) > Pair.LEAST_PIVOT
          && !isTouched.get(owner[variable])) {
        Subproblem part = subproblems.get(owner[variable]);
        isTouched.set(owner[variable]);
        touched.add(part);
        slope += part.begin(pair, row, way);
        enqueue(part);
      }
    }
  }

  private void enqueue(Subproblem part) {
    if (part.breakpoint < Double.POSITIVE_INFINITY) {
      queue.add(part);
    }
  }

  /** Passes the next breakpoint, and tells whether there was one. */
  boolean next() {
    Subproblem part = queue.poll();
    if (part == null) {
      return false;
    }
    step = part.breakpoint;
    slope += part.cross();
    enqueue(part);
    return true;
  }

  /** Moves the pair to where the search has come. */
  void end() {
    row.addTo(pair.reduced, way * step);
    touched.forEach(part -> part.end(pair, step));
  }

  /** Returns how all reduced costs change past the last breakpoint. */
  double[] ray() {
    double[] ray = new double[pair.x.length];
    row.addTo(ray, way);
    touched.forEach(part -> part.storeRates(ray));
    return ray;
  }
}
