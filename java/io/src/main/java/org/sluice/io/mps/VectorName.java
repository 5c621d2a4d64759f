package org.sluice.io.mps;

import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/**
 * The name of the one vector in an RHS, RANGES or BOUNDS section. Solvers differ on a second one
 * (some skip it, some merge it), so it is refused.
 */
final class VectorName {
  private final NameTable seen = new NameTable();
  private final Section section;

  VectorName(Section section) {
    this.section = section;
  }

  void accept(Lines line, int token) throws FileFormatException {
    if (seen.size() == 0) {
      line.add(token, seen);
    } else if (!line.isName(token, seen, 0)) {
      throw line.error(
          "%s is a second %s vector, after '%s'; keep one, or give all lines the same name"
              .formatted(line.quoted(token), section, seen.name(0)));
    }
  }
}
