package org.sluice.io.gmns;

import static org.sluice.io.table.Header.ABSENT;

import java.nio.file.Path;
import java.util.List;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;
import org.sluice.io.traffic.Delay;

/**
 * Reads how long the current link of {@code link.csv} takes, in minutes. The specification has no
 * delay function. Path4GMNS's {@code VDF_} columns state one, and go before the link's own.
 */
final class DelayColumns {
  /** The Bureau of Public Roads' own values. */
  private static final double DEFAULT_B = 0.15;

  private static final double DEFAULT_POWER = 4;

  /** If most links take more minutes than this, the lengths are probably in a smaller unit. */
  private static final double LONG_TIME = 60;

  private final TableCursor row;
  private final LinkFormula formula;
  private final double minutes;
  private final int length;
  private final int speed;
  private final int lanes;
  private final int laneCapacity;
  private final int time;
  private final int capacity;
  private final int b;
  private final int power;
  private final boolean hasPeriods;

  /** The links with a time from length and speed, and those of them that take long. */
  private int timed;

  private int slow;

  /** One unit of length takes {@code minutes} at one unit of speed. */
  DelayColumns(TableCursor row, Header header, LinkFormula formula, double minutes)
      throws FileFormatException {
    this.row = row;
    this.formula = formula;
    this.minutes = minutes;
    length = header.optional("length");
    speed = header.optional("free_speed");
    lanes = header.optional("lanes");
    laneCapacity = header.optional("capacity");
    time = header.optional("VDF_fftt1", "VDF_fftt");
    capacity = header.optional("VDF_cap1", "VDF_cap");
    b = header.optional("VDF_alpha1", "VDF_alpha");
    power = header.optional("VDF_beta1", "VDF_beta");
    hasPeriods = header.preferred("VDF_fftt2", "VDF_cap2", "VDF_alpha2", "VDF_beta2") != ABSENT;
    if (lanes == ABSENT && capacity == ABSENT) {
      header.refuseLookalikes("lanes", "lane");
    }
  }

  double length() throws FileFormatException {
    return Cells.amount(row, length, 0);
  }

  /** Whether the link has no lanes for motor vehicles, or no capacity. */
  boolean isClosed() throws FileFormatException {
    return Cells.amount(row, lanes, 1) == 0 || capacity() == 0;
  }

  LinkCost cost() throws FileFormatException {
    double capacity = capacity();
    var delay =
        new Delay(
            formula == LinkFormula.KLEINROCK ? 0 : freeFlowTime(),
            Double.isNaN(capacity) ? Double.POSITIVE_INFINITY : capacity,
            Cells.amount(row, b, DEFAULT_B),
            Cells.amount(row, power, DEFAULT_POWER));
    if (Double.isNaN(capacity) && delay.needsCapacity(formula)) {
      throw row.error(
          "the link has no capacity; give capacity, for one lane, or VDF_cap1, for all");
    }
    return delay.cost(formula);
  }

  /** Of all lanes together, or NaN if it is not stated. */
  private double capacity() throws FileFormatException {
    double ofLanes = Cells.amount(row, laneCapacity, Double.NaN) * Cells.amount(row, lanes, 1);
    return Cells.amount(row, capacity, ofLanes);
  }

  private double freeFlowTime() throws FileFormatException {
    if (!row.lacksNumber(time)) {
      return row.amount(time);
    }
    double distance = Cells.amount(row, length, Double.NaN);
    double taken = distance == 0 ? 0 : minutes * distance / Cells.amount(row, speed, Double.NaN);
    if (!Double.isFinite(taken)) {
      throw row.error(
          "the link has no free-flow time; give length and a free_speed above 0, or VDF_fftt1");
    }
    timed++;
    slow += taken > LONG_TIME ? 1 : 0;
    return taken;
  }

  /** Says what is doubtful about the rows that were read. */
  void warn(Path file, List<String> warnings) {
    if (slow > timed / 2) {
      warnings.add(
          file
              + ": most links take over an hour; see that config.csv has their long_length and speed");
    }
    if (hasPeriods) {
      warnings.add(file + ": of the VDF columns, only those of period 1 are read");
    }
  }
}
