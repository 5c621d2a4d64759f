package org.sluice.block.basis;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * A tree that spans some nodes and a root, which is the last. Its nodes are threaded in preorder,
 * as in Barr, Glover and Klingman, <i>Enhancements of spanning tree labelling procedures for
 * network optimization</i>.
 */
public final class Forest {
  public static final int NONE = -1;

  public final int root;
  public final int[] parent;

  /** The arc that joins a node to its parent, and 1 if it leads to the parent or else -1. */
  public final int[] arc;

  public final int[] sign;

  /** The next node in preorder. After the last comes the root. */
  public final int[] next;

  public final int[] previous;

  /** The number of nodes in a node's subtree, and the last of them. */
  public final int[] size;

  private final int[] last;
  private final int[] tail;
  private final int[] head;
  private final int[] stem;

  /** Takes the ends of all arcs, and those that form the tree. */
  public Forest(int root, int[] tail, int[] head, int[] arcs) {
    this.root = root;
    this.tail = tail;
    this.head = head;
    parent = IntList.filled(root + 1, NONE);
    arc = IntList.filled(root + 1, NONE);
    sign = new int[root + 1];
    next = new int[root + 1];
    previous = new int[root + 1];
    size = IntList.filled(root + 1, 1);
    last = IntStream.rangeClosed(0, root).toArray();
    stem = new int[root + 1];
    thread(arcs);
  }

  private void thread(int[] arcs) {
    Buckets ends =
        Buckets.of(root + 1, 2 * arcs.length, end -> (end % 2 == 0 ? tail : head)[arcs[end / 2]]);
    int latest = root;
    stem[0] = root;
    for (int waiting = 1; waiting > 0; ) {
      int node = stem[--waiting];
      link(latest, node);
      latest = node;
      for (int place = ends.start(node); place < ends.end(node); place++) {
        int joining = arcs[ends.item(place) / 2];
        if (joining != arc[node]) {
          int child = tail[joining] + head[joining] - node;
          hang(child, node, joining);
          stem[waiting++] = child;
        }
      }
    }
    link(latest, root);
    for (int node = latest; node != root; node = previous[node]) {
      last[parent[node]] = size[parent[node]] == 1 ? last[node] : last[parent[node]];
      size[parent[node]] += size[node];
    }
  }

  /** Returns the node that an arc joins to its parent, or NONE if it is not in the tree. */
  public int below(int any) {
    return arc[tail[any]] == any ? tail[any] : arc[head[any]] == any ? head[any] : NONE;
  }

  /** Returns the lowest node whose subtree has both. */
  public int join(int one, int other) {
    int left = one;
    int right = other;
    while (left != right) {
      if (size[left] < size[right]) {
        left = parent[left];
      } else {
        right = parent[right];
      }
    }
    return left;
  }

  /**
   * Cuts a subtree off, and hangs it on again by another arc, in time for the length of that arc's
   * cycle.
   *
   * @param inside the end of the arc that is in the subtree of {@code top}
   * @param join that of the arc's ends
   */
  public void rehang(int top, int entering, int inside, int join) {
    int outside = tail[entering] + head[entering] - inside;
    int count = size[top];
    resize(parent[top], join, -count);
    resize(outside, join, count);
    moveLast(parent[top], last[top], previous[top]);
    link(previous[top], next[last[top]]);
    turnOver(top, inside);
    hang(inside, outside, entering);
    link(last[inside], next[outside]);
    link(outside, inside);
    moveLast(outside, outside, last[inside]);
  }

  /**
   * Makes a node the top of a subtree that has been cut off. Each parent becomes its child's last
   * child.
   */
  private void turnOver(int top, int newTop) {
    int length = 0;
    for (int node = newTop; node != top; node = parent[node]) {
      stem[length++] = node;
    }
    int count = size[top];
    for (int upper = top; length > 0; upper = stem[length]) {
      int lower = stem[--length];
      if (last[upper] == last[lower]) {
        last[upper] = previous[lower];
      } else {
        link(previous[lower], next[last[lower]]);
      }
      link(last[lower], upper);
      last[lower] = last[upper];
      size[upper] = count - size[lower];
      size[lower] = count;
      parent[upper] = lower;
      arc[upper] = arc[lower];
      sign[upper] = -sign[lower];
    }
  }

  private void resize(int from, int join, int change) {
    for (int node = from; node != join; node = parent[node]) {
      size[node] += change;
    }
  }

  private void moveLast(int from, int old, int replacement) {
    for (int node = from; node != NONE && last[node] == old; node = parent[node]) {
      last[node] = replacement;
    }
  }

  private void hang(int child, int above, int joining) {
    parent[child] = above;
    arc[child] = joining;
    sign[child] = tail[joining] == child ? 1 : -1;
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }

  /** Sets potentials, with 0 at the root, that fall by its cost along each arc of the tree. */
  public void price(IntToDoubleFunction cost, double[] potential) {
    potential[root] = 0;
    for (int node = next[root]; node != root; node = next[node]) {
      potential[node] = potential[parent[node]] + sign[node] * cost.applyAsDouble(arc[node]);
    }
  }

  /**
   * Adds the flows on the tree that take each node's surplus to the root. The surpluses are
   * overwritten.
   */
  public void drain(double[] surplus, double[] flow) {
    for (int node = previous[root]; node != root; node = previous[node]) {
      flow[arc[node]] += sign[node] * surplus[node];
      surplus[parent[node]] += surplus[node];
    }
  }
}
