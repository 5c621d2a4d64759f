package org.sluice.io.traffic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sluice.flow.traffic.UserClass;
import org.sluice.io.FileFormatException;
import org.sluice.io.TripTable;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Quotes;

/** Completes what a caller said of the user classes. */
public final class UserClasses {
  private UserClasses() {}

  /** The same tables, each with a name of its own. */
  public static List<TripTable> named(List<TripTable> tables) throws FileFormatException {
    List<TripTable> named = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (TripTable table : tables) {
      String name =
          table.name().orElse(tables.size() == 1 ? UserClass.standard().name() : stem(table));
      if (!names.add(name)) {
        throw new FileFormatException(
            table.file(),
            "an earlier user class is named " + Quotes.of(name) + " too; give each its own name");
      }
      named.add(table.withName(name));
    }
    return named;
  }

  private static String stem(TripTable table) {
    String name = String.valueOf(table.file().getFileName());
    String extensions =
        Compression.formatExtension(table.file()) + Compression.ofName(table.file()).extension();
    String stem = name.substring(0, name.length() - extensions.length());
    return stem.isBlank() ? name : stem;
  }

  /** The class of a named table, which has the files' factors unless it states its own. */
  public static UserClass of(TripTable table, double tollFactor, double distanceFactor) {
    return UserClass.named(table.name().orElseThrow())
        .withTollFactor(table.tollFactor().orElse(tollFactor))
        .withDistanceFactor(table.distanceFactor().orElse(distanceFactor))
        .withCarEquivalents(table.carEquivalents());
  }
}
