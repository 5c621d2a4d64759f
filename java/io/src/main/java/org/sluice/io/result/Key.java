package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.sluice.flow.Network;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.TableCursor;

/** Finds the number of the thing that a row of a stored table is about. */
public interface Key {
  int of(TableCursor row) throws FileFormatException;

  /** The key of rows that name one of the instance's things in a cell. */
  static Key byName(int cell, int count, IntFunction<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int number = 0; number < count; number++) {
      numbers.put(names.apply(number), number);
    }
    return row -> {
      Integer number = numbers.get(row.text(cell));
      if (number == null) {
        String kind = row.columns().get(cell);
        throw row.error(
            "the instance has no %s '%s'; is this the result of another instance?"
                .formatted(kind.equals("name") ? "such name as" : kind, row.text(cell)));
      }
      return number;
    };
  }

  /** Reads the stored prices, by joint capacity. */
  static double[] prices(Path folder, Network problem) throws IOException {
    int count = problem.jointCapacities();
    return byName(0, count, problem::jointCapacityName).vector(folder, Table.CAPACITIES, 3, count);
  }

  /** Reads one column as a vector by this key. What the table does not list is zero. */
  default double[] vector(Path folder, Table table, int cell, int length) throws IOException {
    double[] vector = new double[length];
    BitSet seen = new BitSet();
    try (TableCursor row = table.open(folder)) {
      while (row.next()) {
        int index = of(row);
        if (seen.get(index)) {
          throw row.error("an earlier line gives this " + row.columns().get(cell) + " already");
        }
        seen.set(index);
        vector[index] = row.number(cell);
      }
    }
    return vector;
  }
}
