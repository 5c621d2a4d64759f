package org.sluice.io.tntp;

import static org.sluice.io.tntp.Metadata.TOTAL;
import static org.sluice.io.tntp.Metadata.ZONES;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.sluice.flow.traffic.IndexedTrafficBuilder;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;

/**
 * Reads the body of a trips file: {@code Origin o}, then {@code d : trips;} for each destination.
 * Line ends count as blanks. There may be millions of pairs, so none makes an object.
 */
final class TripsReader {
  static final String ORIGIN = "ORIGIN";

  /** A sum of millions of doubles is off by less than this share. */
  private static final double SUMMING = 1e-9;

  /** A total that was taken before the entries were rounded is off by less than this share. */
  private static final double ROUNDED_ENTRIES = 1e-3;

  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private final Lines lines;
  private final IndexedTrafficBuilder builder;
  private final int zones;
  private final int userClass;
  private final double scale;

  /** By zone: the line on which it was an origin, or 0. */
  private final long[] lineAsOrigin;

  /** By zone: one more than the last origin that had it as a destination. */
  private final int[] lastOrigin;

  private int token = -1;
  private int tokens;
  private int origin = -1;
  private double total;

  /** Whether the last demand has no semicolon, so that it may have lost digits too. */
  private boolean open;

  TripsReader(Lines lines, NetworkReader network, int userClass, double scale) {
    this.lines = lines;
    this.userClass = userClass;
    this.scale = scale;
    builder = network.builder;
    zones = network.zones;
    lineAsOrigin = new long[zones];
    lastOrigin = new int[zones];
  }

  void read() throws IOException {
    while (advance()) {
      byte first = lines.firstByte(token);
      if (first == ';') {
        open = false;
      } else if (first > '9' && lines.is(token, ORIGIN)) {
        readOrigin();
      } else {
        readPair();
      }
    }
  }

  /** Moves to the next token outside a comment, or returns false at the end of the file. */
  private boolean advance() throws IOException {
    token++;
    while (token >= tokens || lines.firstByte(token) == Metadata.COMMENT) {
      if (!lines.next()) {
        return false;
      }
      tokens = lines.count();
      token = 0;
    }
    return true;
  }

  private void advanceTo(String what) throws IOException {
    if (!advance()) {
      throw lines.error("the file is cut short: it ends before " + what);
    }
  }

  private void readOrigin() throws IOException {
    advanceTo("the origin's number");
    origin = zone("the origin");
    if (lineAsOrigin[origin] > 0) {
      throw lines.error(
          "origin %s is on line %s already; list its trips in one place"
              .formatted(origin + 1, lineAsOrigin[origin]));
    }
    lineAsOrigin[origin] = lines.number();
    open = false;
  }

  private void readPair() throws IOException {
    if (origin < 0) {
      throw lines.error("expected Origin and a zone, found " + lines.quoted(token));
    }
    int destination = zone("the destination");
    if (lastOrigin[destination] == origin + 1) {
      throw lines.error(
          "the trips from %s to %s are stated twice; give their sum once"
              .formatted(origin + 1, destination + 1));
    }
    lastOrigin[destination] = origin + 1;
    advanceTo("a ':'");
    if (lines.firstByte(token) != ':') {
      throw lines.error(
          "expected ':' after destination " + (destination + 1) + ", found " + lines.quoted(token));
    }
    advanceTo("a demand");
    double trips = lines.amount(token, "the demand");
    double demand = trips * scale;
    if (!Double.isFinite(demand)) {
      throw lines.error("the demand " + lines.quoted(token) + " overflows when it is scaled");
    }
    if (demand > 0) {
      builder.addCommodity(userClass, origin, destination, demand);
    }
    total += trips;
    open = true;
  }

  private int zone(String what) throws FileFormatException {
    double number = lines.numberOrNaN(token);
    if (number >= 1 && number <= zones && number == (int) number) {
      return (int) number - 1;
    }
    if (number > zones) {
      throw lines.error("zone " + lines.text(token) + " is past " + ZONES + " " + zones);
    }
    return lines.integer(token, what, 1, zones) - 1;
  }

  /**
   * Holds what was read against the stated total. A small difference may be rounding, and is only
   * warned of, unless trips are missing and the file also ends before its last origin does.
   */
  void requireWhole(Metadata metadata, List<String> warnings) throws FileFormatException {
    if (!metadata.has(TOTAL)) {
      if (open || origin < 0) {
        throw lines.error("the file seems cut short: it must end with a demand and its ';'");
      }
      return;
    }
    double stated = metadata.amount(TOTAL, 0);
    double difference = Math.abs(total - stated);
    if (difference <= SUMMING * stated
        || difference <= lastDigit(metadata.plainNumber(TOTAL)) / 2) {
      return;
    }
    String sum =
        Double.isFinite(total)
            ? new BigDecimal(total, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
            : "infinity";
    String finding =
        "the trips add up to " + sum + ", but " + TOTAL + " is " + metadata.text(TOTAL);
    if (total < stated && (open || lineAsOrigin[zones - 1] == 0)) {
      throw lines.error(finding + "; the file is cut short, or the total is wrong");
    }
    if (difference > ROUNDED_ENTRIES * stated) {
      throw new FileFormatException(
          lines.file(),
          metadata.line(TOTAL),
          finding + "; if they are right, mend or remove this line");
    }
    warnings.add(lines.file() + ":" + metadata.line(TOTAL) + ": " + finding);
  }

  /** The worth of a number's last digit, as 100 for {@code 2.52257e+007}. */
  private static double lastDigit(String number) {
    try {
      return Math.pow(
          10, -new BigDecimal(number.toLowerCase(Locale.ROOT).replace('d', 'e')).scale());
    } catch (NumberFormatException exponentOutOfRange) {
      return 0;
    }
  }
}
