package org.sluice.kernel.reference.paths;

import org.sluice.internal.IntList;

/**
 * One thread's search for a single path from both of its ends, after Pohl, <i>Bi-directional
 * search</i>. The side with fewer nodes waiting moves.
 *
 * <p>The backward side moves first, so the forward one needs no arc into a dead end.
 */
final class MeetingSearch {
  private final boolean[] through;
  private final Dijkstra forward;
  private final Dijkstra backward;
  private int meeting;

  MeetingSearch(boolean[] through, Dijkstra forward, Dijkstra backward) {
    this.through = through;
    this.forward = forward;
    this.backward = backward;
  }

  /** Returns the shortest distance, or the cutoff if that is less. */
  double distance(int origin, int destination, double cutoff) {
    forward.start(origin);
    backward.start(destination);
    double best = cutoff;
    while (forward.radius() + backward.radius() < best) {
      int node = (forward.waiting() < backward.waiting() ? forward : backward).settleNext();
      double sum = forward.distance(node) + backward.distance(node);
      if (sum < best && (through[node] || node == origin || node == destination)) {
        best = sum;
        meeting = node;
      }
    }
    return best;
  }

  /**
   * Appends the path that beat the last cutoff. Its halves share no other node, since they would
   * have met there first.
   */
  void appendPath(IntList arcs) {
    forward.appendPath(meeting, arcs);
    backward.appendPathBack(meeting, arcs);
  }
}
