package org.sluice.io.network;

import static org.sluice.io.network.Header.ANY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;

/** The lines of a Jones-Lustig {@code .sup} or {@code .od} file, and the dialect that they fit. */
record Demands(Path file, Dialect dialect, List<Entry> entries) {
  /** One line. Origin, destination or product may be {@link Header#ANY}. */
  record Entry(long line, int origin, int destination, int product, double amount) {
    boolean fits(Dialect dialect) {
      return switch (dialect) {
        case PRODUCT -> origin == ANY || destination == ANY;
        case ORIGIN -> origin != ANY;
        default -> origin != ANY && destination != ANY;
      };
    }
  }

  static Demands read(FourFiles files, Header header, Optional<Dialect> stated) throws IOException {
    boolean odFile =
        stated.isPresent()
            ? stated.get() == Dialect.OD_FILE
            : files.has(".od") && !files.has(".sup");
    List<Entry> entries = new ArrayList<>();
    Path file;
    try (Lines line = files.open(odFile ? ".od" : ".sup")) {
      file = line.file();
      while (line.next()) {
        entries.add(readEntry(line, header));
      }
    }
    Dialect dialect = odFile ? Dialect.OD_FILE : stated.orElse(likeliest(entries));
    for (Entry entry : entries) {
      if (!entry.fits(dialect)) {
        throw new FileFormatException(file, entry.line, misfit(dialect, likeliest(entries)));
      }
    }
    if (stated.isEmpty() && !odFile && files.has(".od")) {
      throw new FileFormatException(
          files.nod(),
          "the files state two problems; give --dialect %s for that of the .sup file, or --dialect u for that of the .od file"
              .formatted(dialect.letter()));
    }
    return new Demands(file, dialect, entries);
  }

  private static Entry readEntry(Lines line, Header header) throws FileFormatException {
    line.expect(4, "origin, destination, product, amount");
    int origin = header.nodeOrAny(line, 0, "the origin");
    int destination = header.nodeOrAny(line, 1, "the destination");
    int product = header.productOrAny(line, 2, "the product");
    double amount = line.finite(3, "the amount");
    if (origin == ANY && destination == ANY) {
      throw line.error("origin and destination are both -1; at least one must be a node");
    }
    if (amount < 0) {
      throw line.error("the amount is " + line.quoted(3) + ", but must not be negative");
    }
    return new Entry(line.number(), origin, destination, product, amount);
  }

  /** Only p has demands without an origin, only o has both totals and pairs, and d has pairs. */
  private static Dialect likeliest(List<Entry> entries) {
    boolean totals = false;
    boolean pairs = false;
    for (Entry entry : entries) {
      if (entry.origin == ANY) {
        return Dialect.PRODUCT;
      }
      totals |= entry.destination == ANY;
      pairs |= entry.destination != ANY;
    }
    if (!pairs) {
      return Dialect.PRODUCT;
    }
    return totals ? Dialect.ORIGIN : Dialect.ORIGIN_DESTINATION;
  }

  private static String misfit(Dialect dialect, Dialect likeliest) {
    String rule =
        switch (dialect) {
          case PRODUCT -> "either the origin or the destination must be -1";
          case ORIGIN -> "the origin must be a node";
          default -> "origin and destination must both be nodes";
        };
    String hint =
        likeliest == dialect ? "" : "; the file looks like --dialect " + likeliest.letter();
    return "in dialect " + dialect.letter() + " " + rule + hint;
  }
}
