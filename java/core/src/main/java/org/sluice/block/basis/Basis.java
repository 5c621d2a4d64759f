package org.sluice.block.basis;

import static org.sluice.block.basis.WorkingMatrix.TINY;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.sluice.block.model.Matrices;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * A basis of a {@link NetworkForm}: a spanning tree, and one <i>working</i> variable for each link.
 * Each of those closes a cycle in the tree, and what a unit of flow round it uses of the links is
 * its column of the working matrix. A link's logical is a loop, with a unit column. So elimination
 * has only the paper's Q to work on: the active links and the complementary arcs.
 */
public final class Basis {
  private static final int NONE = Forest.NONE;

  private final NetworkForm form;
  private final Forest tree;
  private final int[] working;
  private final int[] position;
  private final WorkingMatrix matrix;
  private final TableauRow row;
  private final SparseSum direction = new SparseSum();
  private final SparseSum column = new SparseSum();
  private final double[] byLink;

  /** Takes as many of these variables into the tree as fit, in order. Logicals fill the rest. */
  public Basis(NetworkForm form, int[] preferred) {
    this.form = form;
    var components = new DisjointSets(form.nodes + 1);
    int[] arcs =
        IntStream.concat(
                Arrays.stream(preferred), IntStream.range(form.columns, form.columns + form.nodes))
            .filter(arc -> components.unite(form.tail[arc], form.head[arc]))
            .toArray();
    tree = new Forest(form.nodes, form.tail, form.head, arcs);
    working = IntStream.range(form.columns + form.nodes, form.variables).toArray();
    position = Matrices.places(form.variables, working);
    matrix = new WorkingMatrix(form.links);
    row = new TableauRow(form, tree);
    byLink = new double[form.links];
    refactorize();
  }

  public boolean contains(int variable) {
    return position[variable] != NONE || tree.below(variable) != NONE;
  }

  /** Returns the basic variables. */
  public int[] members() {
    return IntStream.concat(Arrays.stream(tree.arc, 0, form.nodes), Arrays.stream(working))
        .toArray();
  }

  /** Makes new factors. If rounding has made the basis singular, logicals take some places. */
  public void refactorize() {
    while (true) {
      SparseVector[] columns = new SparseVector[working.length];
      Arrays.setAll(columns, place -> columnOf(working[place]));
      Map<Integer, Integer> repairs = matrix.factorize(columns);
      if (repairs.isEmpty()) {
        return;
      }
      repairs.keySet().forEach(place -> position[working[place]] = NONE);
      repairs.forEach((place, link) -> seat(form.columns + form.nodes + link, place));
    }
  }

  private SparseVector columnOf(int variable) {
    direction.clear();
    push(variable, 1);
    StoredMatrix coupling = form.coupling;
    for (int i = 0; i < direction.size(); i++) {
      int arc = direction.index(i);
      for (int place = coupling.start[arc]; place < coupling.start[arc + 1]; place++) {
        column.add(coupling.index[place], direction.get(arc) * coupling.value[place]);
      }
    }
    return column.take();
  }

  /** Sends an amount round an arc's cycle. */
  private void push(int arc, double amount) {
    direction.add(arc, amount);
    for (int from = form.head[arc], to = form.tail[arc]; from != to; ) {
      if (tree.size[from] < tree.size[to]) {
        direction.add(tree.arc[from], tree.sign[from] * amount);
        from = tree.parent[from];
      } else {
        direction.add(tree.arc[to], -tree.sign[to] * amount);
        to = tree.parent[to];
      }
    }
  }

  /**
   * Returns how all variables change as a nonbasic one rises by 1. It holds until the basis is next
   * used for a direction or changed.
   */
  public SparseSum direction(int entering) {
    direction.clear();
    push(entering, 1);
    Arrays.fill(byLink, 0);
    for (int i = 0; i < direction.size(); i++) {
      form.coupling.addTo(direction.index(i), direction.get(direction.index(i)), byLink);
    }
    matrix.solve(byLink);
    for (int place = 0; place < working.length; place++) {
      if (Math.abs(byLink[place]) > TINY) {
        push(working[place], -byLink[place]);
      }
    }
    return direction;
  }

  /** Sets the basic entries of a vector so that all rows hold. */
  public void complete(double[] x) {
    for (int place = 0; place < working.length; place++) {
      x[working[place]] = 0;
    }
    for (int node = 0; node < form.nodes; node++) {
      x[tree.arc[node]] = 0;
    }
    double[] surplus = new double[form.nodes + 1];
    for (int arc = 0; arc < x.length; arc++) {
      surplus[form.tail[arc]] -= x[arc];
      surplus[form.head[arc]] += x[arc];
    }
    tree.drain(surplus, x);
    if (working.length > 0) {
      form.coupling.times(x, byLink);
      matrix.solve(byLink);
      Arrays.fill(surplus, 0);
      for (int place = 0; place < working.length; place++) {
        x[working[place]] = -byLink[place];
        surplus[form.tail[working[place]]] += byLink[place];
        surplus[form.head[working[place]]] -= byLink[place];
      }
      tree.drain(surplus, x);
    }
  }

  /** Returns the duals at which no basic variable has a reduced cost. */
  public double[] duals(double[] cost) {
    double[] y = new double[form.duals()];
    tree.price(arc -> cost[arc], y);
    for (int pass = 0; pass < 2 && working.length > 0; pass++) { // The second refines.
      Arrays.setAll(byLink, place -> cost[working[place]] - form.dot(working[place], y));
      matrix.solveTransposed(byLink);
      Arrays.setAll(byLink, link -> y[form.nodes + 1 + link] + byLink[link]);
      System.arraycopy(byLink, 0, y, form.nodes + 1, byLink.length);
      tree.price(arc -> cost[arc] - form.coupling.dot(arc, byLink), y);
    }
    return y;
  }

  /** Returns a logical's row in the tableau whose basis is all logicals. */
  public SparseSum firstRow(int logical) {
    row.setAlone(logical);
    return row.entries;
  }

  /**
   * Returns a basic variable's row of the tableau, which holds until the next row is asked for: by
   * so much it falls as each other variable rises.
   */
  public SparseSum row(int basic) {
    if (position[basic] == NONE) {
      crossings(tree.below(basic));
    } else {
      Arrays.fill(byLink, 0);
      byLink[position[basic]] = 1;
    }
    matrix.solveTransposed(byLink);
    row.set(basic, byLink);
    return row.entries;
  }

  /**
   * Writes what each working variable's cycle sends on the arc above a node, and returns the place
   * of one that uses it.
   */
  private int crossings(int top) {
    int found = NONE;
    if (working.length > 0) {
      row.mark(top);
    }
    for (int place = 0; place < working.length; place++) {
      byLink[place] =
          tree.sign[top]
              * (row.marked(form.head[working[place]]) - row.marked(form.tail[working[place]]));
      found = byLink[place] != 0 ? place : found;
    }
    return found;
  }

  /**
   * Pivots. The last {@link #direction} must be that of the entering variable. A tree arc on the
   * cycle of a working variable first changes places with that one.
   */
  public void exchange(int entering, int leaving) {
    if (position[leaving] == NONE) {
      int place = crossings(tree.below(leaving));
      if (place == NONE) {
        replaceInTree(leaving, entering);
        return;
      }
      matrix.combine(place, byLink);
      replaceInTree(leaving, working[place]);
      position[working[place]] = NONE;
      seat(leaving, place);
    }
    Arrays.setAll(byLink, place -> -direction.get(working[place]));
    matrix.replaceColumn(position[leaving], byLink);
    seat(entering, position[leaving]);
    position[leaving] = NONE;
    if (matrix.isWorn()) {
      refactorize();
    }
  }

  private void replaceInTree(int leaving, int entering) {
    int top = tree.below(leaving);
    int above = form.tail[entering];
    while (tree.size[above] < tree.size[top]) {
      above = tree.parent[above];
    }
    tree.rehang(
        top,
        entering,
        (above == top ? form.tail : form.head)[entering],
        tree.join(form.tail[entering], form.head[entering]));
  }

  private void seat(int variable, int place) {
    working[place] = variable;
    position[variable] = place;
  }
}
