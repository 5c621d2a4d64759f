package org.sluice.io.structure;

import static org.sluice.io.structure.SharedNetwork.NONE;

import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.io.structure.SharedNetwork.Node;

/**
 * Finds the free shared node that a block's node most resembles. Each arc to a matched neighbour
 * votes for the nodes with which it would coincide with a shared arc. Following the same node in
 * row order, and alike colours, add to a candidate that has a vote.
 */
final class Ballot {
  /** An arc outweighs all depths of colour; a neighbour in row order lies between. */
  static final int ARC_SCORE = 8;

  static final int ORDER_SCORE = 6;

  /** A neighbour with more arcs than this only backs candidates, or the work would be quadratic. */
  static final int HUB_DEGREE = 32;

  private final SharedNetwork shared;
  private final Block block;
  private final Colours colours;
  private final Buckets ends;
  private final int[] image;
  private final int stamp;
  private final IntList candidates = new IntList();
  private final IntList endsFacingHubs = new IntList();
  private int lead;

  /** Reads {@code image} as it fills; the matching marks the nodes that it takes with its stamp. */
  Ballot(SharedNetwork shared, Block block, Colours colours, Buckets ends, int[] image, int stamp) {
    this.shared = shared;
    this.block = block;
    this.colours = colours;
    this.ends = ends;
    this.image = image;
    this.stamp = stamp;
  }

  boolean isFree(int target) {
    return target != NONE && shared.nodes.get(target).takenBy != stamp;
  }

  /** By how much the last winner outscored the runner-up. */
  int lead() {
    return lead;
  }

  /** The best candidate for a node, or {@link SharedNetwork#NONE}. */
  int rate(int node) {
    candidates.clear();
    endsFacingHubs.clear();
    int before = node > 0 ? image[node - 1] : NONE;
    int after = node + 1 < image.length ? image[node + 1] : NONE;
    for (int at = ends.start(node); at < ends.end(node); at++) {
      collectVotes(ends.item(at));
    }
    if (endsFacingHubs.size() > 0) {
      nominate(before == NONE ? NONE : shared.nodes.get(before).after);
      nominate(after == NONE ? NONE : shared.nodes.get(after).before);
      nominate(shared.nodeWithColour(colours.deepest(node)));
    }
    int best = NONE;
    int bestScore = 0;
    int secondScore = 0;
    for (int index = 0; index < candidates.size(); index++) {
      Node candidate = shared.nodes.get(candidates.get(index));
      int score = score(node, candidate, before, after);
      candidate.votes = 0;
      candidate.voter = NONE;
      secondScore = Math.max(secondScore, Math.min(score, bestScore));
      if (score > bestScore) {
        bestScore = score;
        best = candidate.number;
      }
    }
    lead = bestScore - secondScore;
    return best;
  }

  private void collectVotes(int end) {
    int neighbour = image[block.opposite(end)];
    if (neighbour == NONE) {
      return;
    }
    Node across = shared.nodes.get(neighbour);
    IntList links = end % 2 == 0 ? across.entering : across.leaving;
    if (links.size() > 2 * HUB_DEGREE) {
      endsFacingHubs.add(end);
      return;
    }
    int joint = block.joint[end / 2];
    for (int link = 0; link < links.size(); link += 2) {
      if (links.get(link + 1) == joint) {
        vote(shared.nodes.get(links.get(link)), end);
      }
    }
  }

  /** An end has one vote for a candidate, however many parallel arcs lead there. */
  private void vote(Node candidate, int end) {
    if (candidate.takenBy != stamp && candidate.voter != end) {
      if (candidate.voter == NONE) {
        candidates.add(candidate.number);
      }
      candidate.voter = end;
      candidate.votes++;
    }
  }

  private void nominate(int target) {
    if (isFree(target) && shared.nodes.get(target).voter == NONE) {
      shared.nodes.get(target).voter = endsFacingHubs.get(0);
      candidates.add(target);
    }
  }

  /** Whether an arc whose other end is matched would be a shared one, with this end at a node. */
  boolean coincides(int end, int target) {
    int other = image[block.opposite(end)];
    int joint = block.joint[end / 2];
    return end % 2 == 0 ? shared.hasArc(target, other, joint) : shared.hasArc(other, target, joint);
  }

  private int score(int node, Node candidate, int before, int after) {
    int votes = candidate.votes;
    for (int index = 0; index < Math.min(endsFacingHubs.size(), HUB_DEGREE); index++) {
      votes += coincides(endsFacingHubs.get(index), candidate.number) ? 1 : 0;
    }
    if (votes == 0) {
      return 0;
    }
    return ARC_SCORE * votes
        + (before != NONE && before == candidate.before ? ORDER_SCORE : 0)
        + (after != NONE && after == candidate.after ? ORDER_SCORE : 0)
        + colours.agreement(node, candidate.colours, candidate.original);
  }
}
