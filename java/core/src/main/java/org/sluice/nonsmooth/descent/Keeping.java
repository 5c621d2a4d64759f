package org.sluice.nonsmooth.descent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Compression;
import org.sluice.nonsmooth.loop.Cut;

/**
 * Selection keeps the cuts whose multipliers are positive. Aggregation keeps their mean, for the
 * objective and for the constraint apart. What room is left goes to cuts in use, then to new ones.
 *
 * @param fresh how many cuts a step may add, and how many aggregates there may be
 */
record Keeping(boolean selects, int capacity, int fresh) implements Compression {
  @Override
  public void compress(Bundle bundle) {
    List<Cut> aggregates = selects ? List.of() : aggregates(bundle);
    List<Cut> ranked = new ArrayList<>(bundle.cuts());
    ranked.removeIf(cut -> cut.isAggregate);
    Collections.reverse(ranked);
    ranked.sort(Comparator.comparing(cut -> cut.multiplier == 0));
    Set<Cut> kept = new HashSet<>();
    for (Cut cut : ranked) {
      if ((selects && cut.multiplier > 0) || kept.size() < capacity - fresh - aggregates.size()) {
        kept.add(cut);
      }
    }
    bundle.retain(kept::contains);
    aggregates.forEach(bundle::add);
  }

  static List<Cut> aggregates(Bundle bundle) {
    List<Cut> aggregates = new ArrayList<>();
    for (int part : new int[] {Improvement.OBJECTIVE, Improvement.CONSTRAINT}) {
      List<Cut> used =
          bundle.cuts().stream().filter(cut -> cut.part == part && cut.multiplier > 0).toList();
      if (!used.isEmpty()) {
        aggregates.add(Cut.aggregate(used));
      }
    }
    return aggregates;
  }
}
