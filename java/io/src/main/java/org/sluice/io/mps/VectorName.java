package org.sluice.io.mps;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/**
 * The vectors of an RHS, RANGES or BOUNDS section. The format takes the first and skips the others,
 * but some solvers merge them, and some files count on that. So a later one is skipped only if it
 * is plainly an alternative: if it gives again some value that the first gave.
 */
final class VectorName {
  private final NameTable seen = new NameTable();
  private final Section section;
  private final BitSet given = new BitSet();

  /** By vector, the refusal that stands until it proves to be an alternative. */
  private final Map<Integer, FileFormatException> doubts = new TreeMap<>();

  private int current;

  VectorName(Section section) {
    this.section = section;
  }

  /** Takes the vector of the line at hand. A token of -1 means that the line names none. */
  void accept(Lines line, int token) throws FileFormatException {
    current = token < 0 || line.isName(token, seen, 0) ? 0 : line.find(token, seen);
    if (current == NameTable.NONE) {
      current = line.add(token, seen);
      if (current > 0) {
        doubts.put(
            current,
            line.error(
                "%s is a second %s vector, after '%s'; keep one, or give all lines the same name"
                    .formatted(line.quoted(token), section, seen.name(0))));
      }
    }
  }

  /** Tells whether the line's value counts. The slot is what it is a value of. */
  boolean takes(int slot) {
    if (current == 0) {
      given.set(slot);
    } else if (given.get(slot)) {
      doubts.remove(current);
    }
    return current == 0;
  }

  void requireNoDoubt() throws FileFormatException {
    if (!doubts.isEmpty()) {
      throw doubts.values().iterator().next();
    }
  }
}
