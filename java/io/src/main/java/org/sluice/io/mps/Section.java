package org.sluice.io.mps;

import org.jspecify.annotations.Nullable;
import org.sluice.io.text.Lines;

/** The sections of an MPS file, each with the fixed fields that its lines must and may fill. */
enum Section {
  NAME(0, 0),
  OBJSENSE(0, 0),
  OBJNAME(0, 0),
  ROWS(0b000011, 0b000011),
  COLUMNS(0b001110, 0b111110),
  RHS(0b001100, 0b111110),
  RANGES(0b001100, 0b111110),
  BOUNDS(0b000101, 0b001111),
  QUADOBJ(0b001110, 0b001110),
  QMATRIX(0b001110, 0b001110),
  QSECTION(0b001110, 0b001110),
  ENDATA(0, 0);

  private static final Section[] ALL = values();

  /** Bit f stands for field f + 1 of the fixed layout. */
  final int requiredFields;

  final int allowedFields;

  Section(int requiredFields, int allowedFields) {
    this.requiredFields = requiredFields;
    this.allowedFields = allowedFields;
  }

  /**
   * The section that this line opens, or null for a line of data. A keyword with more on its line
   * is a name like any other, unless it is one of the four that take an argument.
   */
  static @Nullable Section openedBy(Lines line, Section current) {
    if (line.count() > 1 && line.startOf(0) > 0 && current != NAME) {
      return null;
    }
    for (Section section : ALL) {
      if (line.is(0, section.name())) {
        boolean header =
            line.count() == 1
                || ((section == OBJSENSE || section == QSECTION) && line.count() == 2)
                || (section.compareTo(OBJNAME) <= 0 && current.compareTo(ROWS) < 0);
        return header ? section : null;
      }
    }
    return null;
  }
}
