package org.sluice.io.network;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;

/** The counts in a {@code .nod} file, and the fields of the other parts that they limit. */
record Header(Path file, int products, int nodes, int arcs, int bundles) {
  /** A wildcard. Ids count from 0 once read, and a wildcard stays -1. */
  static final int ANY = -1;

  private static final String[] COUNTS = {"commodities", "nodes", "arcs", "bundles"};

  static Header read(Lines line) throws IOException {
    int[] counts = new int[COUNTS.length];
    int found = 0;
    while (line.next()) {
      for (int token = 0; token < line.count(); token++) {
        if (found == counts.length) {
          throw line.error("expected only the four counts, found also " + line.quoted(token));
        }
        counts[found] = line.integer(token, "the number of " + COUNTS[found], 0, Limits.COUNT);
        found++;
      }
    }
    if (found < counts.length) {
      throw line.error("expected 4 counts (" + String.join(", ", COUNTS) + "), found " + found);
    }
    return new Header(line.file(), counts[0], counts[1], counts[2], counts[3]);
  }

  int node(Lines line, int token, String what) throws FileFormatException {
    return line.integer(token, what, 1, nodes) - 1;
  }

  int nodeOrAny(Lines line, int token, String what) throws FileFormatException {
    return line.numberOrNaN(token) == ANY ? ANY : node(line, token, what);
  }

  int productOrAny(Lines line, int token, String what) throws FileFormatException {
    return line.numberOrNaN(token) == ANY ? ANY : line.integer(token, what, 1, products) - 1;
  }

  /** The joint capacity that a pointer names, or -1 for the pointer 0. */
  int bundle(Lines line, int token) throws FileFormatException {
    return line.integer(token, "the bundle pointer", 0, bundles) - 1;
  }

  /** A capacity, where any negative number stands for no limit. */
  static double capacity(Lines line, int token) throws FileFormatException {
    double capacity = line.limit(token, "the capacity");
    return capacity < 0 ? Double.POSITIVE_INFINITY : capacity;
  }

  void requireBacked(long arcLines, long supplyLines) throws FileFormatException {
    Sizes.requireBacked(file, 0, "nodes", nodes, 2 * (arcLines + supplyLines));
    Sizes.requireBacked(file, 0, "commodities", products, arcLines + supplyLines);
  }
}
