package org.sluice.block.basis;

import static org.sluice.block.basis.WorkingMatrix.TINY;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.SparseSum;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * One basic variable's row of the tableau. Finding it takes time for the part of the network that
 * it touches.
 */
final class TableauRow {
  /**
   * By so much the basic variable falls as each other rises. Its own entry is 1, and other basic
   * ones have only rounding.
   */
  final SparseSum entries = new SparseSum();

  private final NetworkForm form;
  private final Forest tree;

  /** By node, its arcs: twice the number, and 1 more at the head. */
  private final Buckets ends;

  private final int[] stamp;
  private int now;
  private final SparseSum potentials = new SparseSum();
  private final SparseSum drop = new SparseSum();

  TableauRow(NetworkForm form, Forest tree) {
    this.form = form;
    this.tree = tree;
    ends =
        Buckets.of(
            form.nodes + 1,
            2 * form.variables,
            end -> (end % 2 == 0 ? form.tail : form.head)[end / 2]);
    stamp = new int[form.nodes + 1];
  }

  /** Marks the nodes of one subtree, and no others. */
  void mark(int top) {
    unmark();
    for (int node = top, left = tree.size[top]; left > 0; node = tree.next[node], left--) {
      stamp[node] = now;
    }
  }

  private void unmark() {
    if (++now == Integer.MAX_VALUE) {
      Arrays.fill(stamp, 0);
      now = 1;
    }
  }

  int marked(int node) {
    return stamp[node] == now ? 1 : 0;
  }

  /** Takes the links' duals. */
  void set(int basic, double[] prices) {
    clear();
    for (int link = 0; link < prices.length; link++) {
      if (Math.abs(prices[link]) > TINY) {
        addLink(link, prices[link]);
      }
    }
    addDrop(basic, 1);
    for (int i = 0; i < entries.size(); i++) {
      addDrop(entries.index(i), -entries.get(entries.index(i)));
    }
    long[] tops = new long[drop.size()];
    Arrays.setAll(tops, i -> (long) tree.size[drop.index(i)] << Integer.SIZE | drop.index(i));
    Arrays.sort(tops);
    unmark();
    for (int i = tops.length - 1;
        i >= 0;
        i--) { // Larger subtrees first, since they may hold the others.
      if (marked((int) tops[i]) == 0) {
        spread((int) tops[i]);
      }
    }
  }

  private void addDrop(int arc, double amount) {
    int node = tree.below(arc);
    if (node != Forest.NONE) {
      drop.add(node, tree.sign[node] * amount);
    }
  }

  private void spread(int top) {
    for (int node = top, left = tree.size[top]; left > 0; node = tree.next[node], left--) {
      stamp[node] = now;
      double potential = potentials.get(tree.parent[node]) + drop.get(node);
      if (Math.abs(potential) > TINY) {
        addNode(node, potential);
      }
    }
  }

  void setAlone(int logical) {
    clear();
    if (logical < form.columns + form.nodes) {
      addNode(logical - form.columns, -1);
    } else {
      addLink(logical - form.columns - form.nodes, -1);
    }
  }

  private void clear() {
    potentials.clear();
    entries.clear();
    drop.clear();
  }

  private void addLink(int link, double price) {
    StoredMatrix byLink = form.byLink;
    for (int place = byLink.start[link]; place < byLink.start[link + 1]; place++) {
      entries.add(byLink.index[place], price * byLink.value[place]);
    }
  }

  private void addNode(int node, double potential) {
    potentials.add(node, potential);
    for (int place = ends.start(node); place < ends.end(node); place++) {
      int end = ends.item(place);
      entries.add(end >> 1, (end & 1) == 0 ? potential : -potential);
    }
  }
}
