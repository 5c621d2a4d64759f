package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.sluice.Status;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.format.Instance;
import org.sluice.io.mps.LinearProgram;

/** Reads the vectors of an answer back from its tables. What a table does not list is zero. */
final class AnswerReader {
  /** Finds the entry of a vector that a row is about. */
  private interface Key {
    int of(TableReader row) throws FileFormatException;
  }

  private final Path folder;
  private final Instance instance;
  private final boolean unbounded;

  AnswerReader(Path folder, Instance instance, Status status) {
    this.folder = folder;
    this.instance = instance;
    unbounded = status == Status.UNBOUNDED;
  }

  /** The answer that the network's tables state. */
  Answer onNetwork() throws IOException {
    FlowProblem problem = instance.problem();
    Key variable = ofCommodity(numbers(problem.arcs(), problem::arcName), problem::variable);
    Key balance = ofCommodity(numbers(problem.nodes(), problem::nodeName), problem::balance);
    Key joint = byName(problem.jointCapacities(), problem::jointCapacityName);
    return new Answer(
        instance,
        vector(Table.FLOWS, variable, 2, problem.variables()),
        vector(Table.CAPACITIES, joint, 3, problem.jointCapacities()),
        vector(Table.POTENTIALS, balance, 2, problem.balances()),
        unbounded ? cycle(variable) : new int[0]);
  }

  /** The same, with the values and duals that the tables of columns and rows state. */
  Answer onProgram(Answer network, LinearProgram program) throws IOException {
    Key column = byName(program.columnCount(), program::columnName);
    return new Answer(
        network,
        vector(Table.COLUMNS, column, 1, program.columnCount()),
        vector(Table.ROWS, byName(program.rowCount(), program::rowName), 2, program.rowCount()),
        unbounded ? vector(Table.RAY, column, 1, program.columnCount()) : new double[0]);
  }

  private double[] vector(Table table, Key key, int cell, int length) throws IOException {
    double[] vector = new double[length];
    BitSet seen = new BitSet();
    try (TableReader row = new TableReader(folder, table)) {
      while (row.next()) {
        int index = key.of(row);
        if (seen.get(index)) {
          throw row.error("an earlier line gives this " + row.column(cell) + " already");
        }
        seen.set(index);
        vector[index] = row.number(cell);
      }
    }
    return vector;
  }

  private int[] cycle(Key variable) throws IOException {
    IntList cycle = new IntList();
    try (TableReader row = new TableReader(folder, Table.CYCLE)) {
      while (row.next()) {
        cycle.add(variable.of(row));
      }
    }
    return cycle.toArray();
  }

  private static Key byName(int count, IntFunction<String> names) {
    Map<String, Integer> numbers = numbers(count, names);
    return row -> row.lookUp(0, numbers);
  }

  private Key ofCommodity(Map<String, Integer> places, IntBinaryOperator find) {
    FlowProblem problem = instance.problem();
    Map<String, Integer> commodities = numbers(problem.commodities(), problem::commodityName);
    return row -> {
      int index = find.applyAsInt(row.lookUp(0, commodities), row.lookUp(1, places));
      if (index == FlowProblem.NONE) {
        throw row.error(
            "commodity %s cannot use %s %s".formatted(row.text(0), row.column(1), row.text(1)));
      }
      return index;
    };
  }

  private static Map<String, Integer> numbers(int count, IntFunction<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int number = 0; number < count; number++) {
      numbers.put(names.apply(number), number);
    }
    return numbers;
  }
}
