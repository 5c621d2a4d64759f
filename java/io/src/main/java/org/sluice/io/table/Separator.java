package org.sluice.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Tells what parts the fields of a table: the mark that gives most of its first rows one width. */
final class Separator {
  /** The comma loses a tie, since it may be the decimal mark of every row. */
  private static final String CANDIDATES = "\t;|,";

  /** Starts a first line that tells Excel the separator. */
  private static final String STATED = "sep=";

  private Separator() {}

  static CSVFormat.Builder format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setIgnoreEmptyLines(false);
  }

  static char of(String head) throws IOException {
    if (head.startsWith(STATED) && head.length() > STATED.length()) {
      char stated = head.charAt(STATED.length());
      if (CANDIDATES.indexOf(stated) >= 0) {
        return stated;
      }
    }
    String sample = head.replace(",\t", ",").replace(";\t", ";"); // Such a tab only aligns.
    char best = ',';
    int most = 0;
    for (int index = 0; index < CANDIDATES.length(); index++) {
      char candidate = CANDIDATES.charAt(index);
      if (sample.indexOf(candidate) >= 0 && (candidate != ',' || most > 0)) {
        int rows = rowsOfOneWidth(sample, candidate);
        if (rows > most || (rows == 1 && most == 1)) {
          most = rows;
          best = candidate;
        }
      }
    }
    return best;
  }

  private static int rowsOfOneWidth(String sample, char separator) throws IOException {
    CSVFormat lenient = format(separator).setTrailingData(true).setLenientEof(true).get();
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int most = 0;
    try (CSVParser parser = lenient.parse(new StringReader(sample))) {
      for (CSVRecord record : parser) {
        if (record.getRecordNumber() > Opening.ROWS) {
          break;
        }
        if (new Row(0, record.values(), null).filled() > 1) {
          int rows = rowsByWidth.getOrDefault(record.size(), 0) + 1;
          rowsByWidth.put(record.size(), rows);
          most = Math.max(most, rows);
        }
      }
    }
    return most;
  }
}
