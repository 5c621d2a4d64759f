package org.sluice.io.structure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.sluice.block.model.Matrices;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.forms.ProgramForm;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.Programs;
import org.sluice.io.text.NameTable;

/** A program that can be restated, in the ways that modellers differ, with the same optimum. */
final class Model {
  private static final class Row {
    double lower;
    double upper;
    double factor = 1;
  }

  private static final class Column {
    double cost;
    double quadratic;
    double lower;
    double upper;
    final Map<Row, Double> entries = new LinkedHashMap<>();
  }

  private final List<Row> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private double constant;
  private boolean maximize;

  Model(FlowProblem problem) throws IOException {
    this(Programs.toFile(ProgramForm.of(problem), Path.of("")));
  }

  Model(LinearProgram program) {
    constant = program.constantCost();
    for (int index = 0; index < program.rowCount(); index++) {
      Row row = new Row();
      row.lower = program.rows().lower()[index];
      row.upper = program.rows().upper()[index];
      rows.add(row);
    }
    LinearProgram.Columns data = program.columns();
    for (int index = 0; index < program.columnCount(); index++) {
      Column column = addColumn(data.cost()[index], data.lower()[index], data.upper()[index]);
      column.quadratic = data.quadratic()[index];
      for (int at = program.columnStart()[index]; at < program.columnStart()[index + 1]; at++) {
        column.entries.put(rows.get(program.entryRow()[at]), program.entryValue()[at]);
      }
    }
  }

  /**
   * A feasible flow on a ring with chords. Every commodity has the ring, which is dear and has no
   * limits, and lacks each chord with the given chance.
   */
  static FlowProblem randomFlow(int nodes, int commodities, double missing, Random random) {
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(nodes, commodities);
    for (int arc = 0; arc < 4 * nodes; arc++) {
      boolean ring = arc < nodes;
      int tail = arc % nodes;
      int head = (tail + 1 + (ring ? 0 : random.nextInt(nodes - 1))) % nodes;
      boolean joint = !ring && random.nextInt(3) == 0;
      builder.addArc(tail, head, joint ? builder.addJointCapacity(2 + random.nextInt(6)) : -1);
      for (int commodity = 0; commodity < commodities; commodity++) {
        if (ring) {
          builder.addVariable(commodity, arc, 30, POSITIVE_INFINITY);
        } else if (random.nextDouble() >= missing) {
          double quadratic = random.nextInt(8) == 0 ? 0.5 : 0;
          builder.addVariable(
              commodity, arc, random.nextInt(20) - 2, quadratic, 0, 9, 1 + random.nextInt(2));
        }
      }
    }
    for (int commodity = 0; commodity < commodities; commodity++) {
      int amount = 5 + random.nextInt(9);
      builder.addSupply(commodity, random.nextInt(nodes), amount);
      builder.addSupply(commodity, random.nextInt(nodes), -amount);
    }
    return builder.build();
  }

  private Column addColumn(double cost, double lower, double upper) {
    Column column = new Column();
    column.cost = cost;
    column.lower = lower;
    column.upper = upper;
    columns.add(column);
    return column;
  }

  Model shuffle(Random random) {
    Collections.shuffle(rows, random);
    Collections.shuffle(columns, random);
    return this;
  }

  /** Multiplies each row by one of the factors. */
  Model scaleRows(Random random, double... factors) {
    rows.forEach(row -> row.factor *= factors[random.nextInt(factors.length)]);
    return this;
  }

  /** Turns each upper limit into an equality with a slack whose bound cannot bind. */
  Model addSlacks() {
    for (Row row : rows) {
      if (row.lower == NEGATIVE_INFINITY && row.upper < POSITIVE_INFINITY) {
        row.lower = row.upper;
        addColumn(0, 0, 2 * row.upper + 1).entries.put(row, 1.0);
      }
    }
    return this;
  }

  /** Frees one balance, which the others of its commodity imply, or leaves it one limit. */
  Model loosenRow(int index, boolean keepLower, boolean keepUpper) {
    Row row = rows.get(index);
    row.lower = keepLower ? row.lower : NEGATIVE_INFINITY;
    row.upper = keepUpper ? row.upper : POSITIVE_INFINITY;
    return this;
  }

  /** Adds a fixed column in many rows, and moves their limits and the constant to match. */
  Model addFixedColumn(Random random) {
    Column column = addColumn(5, 2, 2);
    constant -= 10;
    for (Row row : rows) {
      if (random.nextBoolean()) {
        column.entries.put(row, 1.5);
        row.lower += 3;
        row.upper += 3;
      }
    }
    return this;
  }

  Model addEmptyRow() {
    rows.add(new Row());
    return this;
  }

  /** Replaces each column that has no upper bound by its negative. */
  Model negateUnlimitedColumns() {
    for (Column column : columns) {
      if (column.upper == POSITIVE_INFINITY) {
        column.upper = -column.lower;
        column.lower = NEGATIVE_INFINITY;
        column.cost = -column.cost;
        column.entries.replaceAll((row, value) -> -value);
      }
    }
    return this;
  }

  Model maximizeNegative() {
    maximize = true;
    return this;
  }

  LinearProgram build() {
    double sense = maximize ? -1 : 1;
    Map<Row, Integer> numbers = new HashMap<>();
    rows.forEach(row -> numbers.put(row, numbers.size()));
    int[] starts = new int[columns.size() + 1];
    IntList entryRows = new IntList();
    DoubleList entryValues = new DoubleList();
    for (int index = 0; index < columns.size(); index++) {
      for (var entry : columns.get(index).entries.entrySet()) {
        entryRows.add(numbers.getOrDefault(entry.getKey(), -1));
        entryValues.add(entry.getKey().factor * entry.getValue());
      }
      starts[index + 1] = entryRows.size();
    }
    return new LinearProgram(
        "",
        maximize,
        sense * constant,
        new LinearProgram.Rows(
            names("r", rows.size()),
            -1,
            rows.stream()
                .mapToDouble(row -> row.factor * (row.factor > 0 ? row.lower : row.upper))
                .toArray(),
            rows.stream()
                .mapToDouble(row -> row.factor * (row.factor > 0 ? row.upper : row.lower))
                .toArray()),
        new LinearProgram.Columns(
            names("c", columns.size()),
            columns.stream().mapToDouble(column -> sense * column.cost).toArray(),
            columns.stream().mapToDouble(column -> sense * column.quadratic).toArray(),
            Matrices.zero(columns.size(), columns.size()),
            columns.stream().mapToDouble(column -> column.lower).toArray(),
            columns.stream().mapToDouble(column -> column.upper).toArray()),
        starts,
        entryRows.toArray(),
        entryValues.toArray());
  }

  private static NameTable names(String prefix, int count) {
    NameTable names = new NameTable();
    for (int index = 0; index < count; index++) {
      names.add(prefix + index);
    }
    return names;
  }
}
