package org.sluice.io.mps;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluice.block.model.Matrices;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * Collects Q in x'Qx / 2. QUADOBJ lists one triangle, and QMATRIX both. Writers differ on QSECTION,
 * and some fill QUADOBJ with both. So an entry stands for its mirror image too, which may repeat
 * it.
 */
final class QuadraticSection {
  private final Lines line;
  private final NameTable names;
  private final Map<Long, Entry> entries = new HashMap<>();

  final double[] diagonal;

  private record Entry(int first, int second, double value, long line, boolean needsMirror) {}

  QuadraticSection(Lines line, NameTable names) {
    this.line = line;
    this.names = names;
    diagonal = new double[names.size()];
  }

  void add(Section section, int first, int second, double value) throws FileFormatException {
    if (value == 0) {
      return;
    }
    var entry = new Entry(first, second, value, line.number(), section == Section.QMATRIX);
    if (first == second ? diagonal[first] != 0 : entries.put(key(first, second), entry) != null) {
      throw line.error("the quadratic cost of " + columns(entry) + " is given twice");
    }
    Entry mirror = mirrorOf(entry);
    if (mirror != null && mirror.value != value) {
      throw line.error(
          "the quadratic cost of %s differs from that on line %d, but Q must be symmetric"
              .formatted(columns(entry), mirror.line));
    }
    diagonal[first] += first == second ? value : 0;
  }

  private @Nullable Entry mirrorOf(Entry entry) {
    return entries.get(key(entry.second, entry.first));
  }

  private long key(int row, int column) {
    return (long) row * diagonal.length + column;
  }

  private String columns(Entry entry) {
    return entry.first == entry.second
        ? "column '" + names.name(entry.first) + "'"
        : "columns '%s' and '%s'".formatted(names.name(entry.first), names.name(entry.second));
  }

  /** Both triangles, without the diagonal. */
  StoredMatrix cross() throws FileFormatException {
    if (entries.isEmpty()) {
      return Matrices.zero(diagonal.length, diagonal.length);
    }
    SparseMatrix.Builder cross = SparseMatrix.builder(diagonal.length, diagonal.length);
    for (Entry entry : entries.values()) {
      if (mirrorOf(entry) != null) {
        cross.add(entry.first, entry.second, entry.value);
      } else if (entry.needsMirror) {
        throw new FileFormatException(
            line.file(),
            entry.line,
            "QMATRIX lists both triangles, but "
                + columns(entry)
                + " appear in one order only; for one triangle, name the section QUADOBJ");
      } else {
        cross.addSymmetric(entry.first, entry.second, entry.value);
      }
    }
    return Storage.of(cross.build());
  }
}
