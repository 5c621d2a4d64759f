package org.sluice.io.tntp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.Numerals;
import org.sluice.io.text.Quotes;

/** The {@code <KEY> value} lines at the start of a file. Keys that nobody asks for are skipped. */
final class Metadata {
  static final String ZONES = "<NUMBER OF ZONES>";
  static final String NODES = "<NUMBER OF NODES>";
  static final String LINKS = "<NUMBER OF LINKS>";
  static final String FIRST_THRU_NODE = "<FIRST THRU NODE>";
  static final String TOTAL = "<TOTAL OD FLOW>";
  static final String TOLL_FACTOR = "<TOLL FACTOR>";
  static final String DISTANCE_FACTOR = "<DISTANCE FACTOR>";
  static final String MULTIPLIER = "<DEMAND MULTIPLIER>";

  static final byte COMMENT = '~';

  /** The characters that are tokens of their own in the data, whatever touches them. */
  private static final String MARKS = ":;~";

  /** A value, with the line of a later one that differs, or 0. */
  private record Entry(String value, long line, long contradiction) {}

  private final Lines lines;
  private final Path file;
  private final Map<String, Entry> entries = new HashMap<>();
  private final boolean ofNetwork;
  private final boolean ofTrips;

  /** Reads up to the first line of data, on which it leaves the file. */
  private Metadata(Lines lines) throws IOException {
    this.lines = lines;
    file = lines.file();
    boolean more = lines.next();
    for (; more && isMetadataOrComment(lines); more = lines.next()) {
      if (lines.firstByte(0) != COMMENT) {
        add(lines);
      }
    }
    if (entries.isEmpty()) {
      throw lines.error(
          (more ? "the file starts with " + lines.quoted(0) : "the file is empty")
              + ", but a TNTP network or trips file starts with metadata such as "
              + ZONES);
    }
    if (more) {
      lines.hold();
    }
    boolean origins = more && lines.is(0, TripsReader.ORIGIN);
    lines.separate(MARKS);
    ofNetwork = !origins && (has(LINKS) || has(NODES));
    ofTrips = origins || (!ofNetwork && has(TOTAL));
  }

  static Metadata ofNetwork(Lines lines) throws IOException {
    var metadata = new Metadata(lines);
    if (metadata.ofTrips) {
      throw metadata.misplaced("network", "trips");
    }
    return metadata;
  }

  static Metadata ofTrips(Lines lines) throws IOException {
    var metadata = new Metadata(lines);
    if (metadata.ofNetwork) {
      throw metadata.misplaced("trips", "network");
    }
    return metadata;
  }

  private FileFormatException misplaced(String expected, String found) {
    return new FileFormatException(
        file,
        "expected a %s file, but this is a %s file; name the network first, then its trips"
            .formatted(expected, found));
  }

  private static boolean isMetadataOrComment(Lines lines) {
    return lines.firstByte(0) == '<' || lines.firstByte(0) == COMMENT;
  }

  private void add(Lines lines) throws FileFormatException {
    var words = new StringJoiner(" ");
    for (int token = 0; token < lines.count(); token++) {
      words.add(lines.text(token));
    }
    String text = words.toString();
    int end = text.indexOf('>');
    if (end < 0) {
      throw lines.error("expected <KEY> value, but no > closes the key");
    }
    String key = text.substring(1, end).replace('_', ' ').strip().toUpperCase(Locale.ROOT);
    int comment = text.indexOf(COMMENT, end);
    String value = text.substring(end + 1, comment < 0 ? text.length() : comment).strip();
    Entry earlier = entries.putIfAbsent("<" + key + ">", new Entry(value, lines.number(), 0));
    if (earlier != null && !earlier.value.equals(value)) {
      entries.put("<" + key + ">", new Entry(earlier.value, earlier.line, lines.number()));
    }
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  String text(String key) throws FileFormatException {
    return entry(key).value;
  }

  /** A number's text with a decimal point and no groups, and with all its digits. */
  String plainNumber(String key) throws FileFormatException {
    return lines.plain(text(key));
  }

  long line(String key) throws FileFormatException {
    return entry(key).line;
  }

  /** A whole number within limits, which may be written as a decimal. */
  int count(String key, int least, int most) throws FileFormatException {
    double value = lines.numberOrNaN(text(key));
    if (value != (int) value || value < least || value > most) {
      throw invalid(key, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** A finite number that is not negative, or {@code otherwise} if the key is missing. */
  double amount(String key, double otherwise) throws FileFormatException {
    if (!has(key)) {
      return otherwise;
    }
    double value = lines.numberOrNaN(text(key));
    if (!(value >= 0 && Double.isFinite(value))) {
      throw invalid(key, "a finite number of at least 0, such as 12.5");
    }
    return value;
  }

  FileFormatException invalid(String key, String rule) throws FileFormatException {
    return new FileFormatException(
        file,
        line(key),
        key + " is " + Quotes.of(text(key)) + ", but must be " + rule + Numerals.remedy(text(key)));
  }

  private Entry entry(String key) throws FileFormatException {
    Entry entry = entries.get(key);
    if (entry == null) {
      throw new FileFormatException(file, "the metadata must state " + key);
    }
    if (entry.contradiction > 0) {
      throw new FileFormatException(
          file,
          entry.contradiction,
          key + " has another value on line " + entry.line + "; keep one");
    }
    return entry;
  }
}
