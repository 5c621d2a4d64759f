package org.sluice.nonsmooth.proximal;

import org.jspecify.annotations.Nullable;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Sum;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.loop.Cut;

/**
 * The parts of a sum that have matched their first linearization at every trial. They share one
 * cut, so that a direction's work goes by the parts that have shown a kink. In a large relaxation,
 * most never do.
 */
final class Dormant {
  private final Sample first;
  private final boolean[] isAwake;

  /** The number of the part that they form together. */
  final int part;

  private @Nullable Cut current;

  Dormant(Sample first, int part) {
    this.first = first;
    this.part = part;
    isAwake = new boolean[first.values.length];
  }

  boolean holds(int other) {
    return other < isAwake.length && !isAwake[other];
  }

  /** Returns a dormant part's change over a move. */
  double height(int other, double[] move) {
    return first.slopes[other].dot(move);
  }

  /** Returns the part's own first cut, as seen from the end of a move. */
  Cut wake(int other, double valueBefore, double[] move) {
    isAwake[other] = true;
    return Cut.of(
        other,
        valueBefore + height(other, move),
        first.slopes[other],
        first.payloads[other],
        first);
  }

  /** Returns their cut as seen from a sample. It replaces the last one. */
  Cut renew(Sample at) {
    var value = new Sum();
    var slope = new SparseSum();
    var payload = new SparseSum();
    for (int other = 0; other < isAwake.length; other++) {
      if (!isAwake[other]) {
        value.add(at.values[other]);
        slope.add(1, first.slopes[other]);
        payload.add(1, first.payloads[other]);
      }
    }
    current = Cut.of(part, value.value(), slope.take(), payload.take(), first);
    return current;
  }

  boolean hasReplaced(Cut cut) {
    return cut.part == part && !cut.equals(current);
  }
}
