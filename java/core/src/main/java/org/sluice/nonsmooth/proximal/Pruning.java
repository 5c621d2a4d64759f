package org.sluice.nonsmooth.proximal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Compression;
import org.sluice.nonsmooth.loop.Cut;

/**
 * Drops cuts that have long been idle. A model that is full loses its idlest; if all are in use,
 * the half with the least multipliers become one aggregate.
 */
record Pruning(int capacity) implements Compression {
  private static final int LONGEST_IDLE = 50;

  /** The entries that a model's cuts may have in all, if they are dense. */
  private static final int ROOM = 20_000_000;

  /** Beyond so many, the direction's work grows faster than the evaluations fall. */
  private static final int MOST_CUTS = 250;

  /** A basic solution may have a cut for each variable. */
  static int capacityFor(int dimension) {
    return (int)
        Math.max(10, Math.min(Math.min(2L * dimension + 50, MOST_CUTS), ROOM / (dimension + 1L)));
  }

  @Override
  public void compress(Bundle bundle) {
    int[] count = new int[bundle.merit.simplices()];
    bundle.retain(
        cut -> {
          cut.idle = cut.multiplier > 0 ? 0 : cut.idle + 1;
          count[cut.part] += cut.idle <= LONGEST_IDLE ? 1 : 0;
          return cut.idle <= LONGEST_IDLE;
        });
    Map<Integer, List<Cut>> full = new LinkedHashMap<>();
    for (Cut cut : bundle.cuts()) {
      if (count[cut.part] >= capacity) {
        full.computeIfAbsent(cut.part, part -> new ArrayList<>()).add(cut);
      }
    }
    if (!full.isEmpty()) {
      Set<Cut> going = new HashSet<>();
      full.values().forEach(model -> going.addAll(makeRoom(model, bundle)));
      bundle.retain(cut -> !going.contains(cut));
    }
  }

  private List<Cut> makeRoom(List<Cut> model, Bundle bundle) {
    model.sort(
        Comparator.<Cut>comparingInt(cut -> -cut.idle).thenComparingDouble(cut -> cut.multiplier));
    List<Cut> surplus = model.subList(0, model.size() - capacity + 1);
    if (surplus.get(surplus.size() - 1).multiplier == 0) {
      return surplus;
    }
    List<Cut> merged = model.subList(0, model.size() - (capacity - 2) / 2);
    bundle.add(Cut.aggregate(merged));
    return merged;
  }
}
