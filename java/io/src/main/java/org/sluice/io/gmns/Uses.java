package org.sluice.io.gmns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.sluice.io.TripTable;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;

/** Tells which user classes a link's {@code allowed_uses} keeps out. */
final class Uses {
  /** The usual words for a passenger car, which a class with no use of its own is. */
  private static final Set<String> CAR = Set.of("auto", "car", "sov");

  private static final String ALL = "all";

  /** By user class: its use, and each group that holds it. */
  private final List<Set<String>> admitting = new ArrayList<>();

  private final Map<String, BitSet> barredByList = new HashMap<>();

  Uses(Inputs inputs, List<TripTable> tables, @Nullable Path useGroups) throws IOException {
    Map<String, Set<String>> groups = useGroups == null ? Map.of() : readGroups(inputs, useGroups);
    for (TripTable table : tables) {
      Set<String> words = new HashSet<>(table.use().map(Uses::words).orElse(CAR));
      // Groups may hold groups, in any order.
      for (int known = 0; known < words.size(); ) {
        known = words.size();
        for (Map.Entry<String, Set<String>> group : groups.entrySet()) {
          if (!Collections.disjoint(group.getValue(), words)) {
            words.add(group.getKey());
          }
        }
      }
      words.add(ALL);
      admitting.add(words);
    }
  }

  private static Map<String, Set<String>> readGroups(Inputs inputs, Path file) throws IOException {
    Map<String, Set<String>> groups = new HashMap<>();
    try (TableCursor row = inputs.table(file)) {
      var header = new Header(row);
      int group = header.required("use_group");
      int uses = header.required("uses");
      while (row.next()) {
        if (groups.put(row.name(group).toLowerCase(Locale.ROOT), words(row.text(uses))) != null) {
          throw row.invalid(group, "different from those above");
        }
      }
    }
    return groups;
  }

  /** The specification separates uses by commas, and osm2gmns by semicolons. */
  private static Set<String> words(String list) {
    Set<String> words = new HashSet<>();
    for (var items = new StringTokenizer(list, ",;"); items.hasMoreTokens(); ) {
      words.add(items.nextToken().strip().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  int classes() {
    return admitting.size();
  }

  /** The classes that a list of uses does not admit. The caller must not change the set. */
  BitSet barredBy(String list) {
    return barredByList.computeIfAbsent(list, this::findBarred);
  }

  private BitSet findBarred(String list) {
    Set<String> allowed = words(list);
    var barred = new BitSet();
    for (int userClass = 0; userClass < admitting.size(); userClass++) {
      barred.set(userClass, Collections.disjoint(allowed, admitting.get(userClass)));
    }
    return barred;
  }
}
