package org.sluice.io.result.nodearc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import org.sluice.Status;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.result.Key;
import org.sluice.io.result.Table;
import org.sluice.io.table.TableCursor;

/** Reads the vectors of an answer back from its tables. What a table does not list is zero. */
final class AnswerReader {
  private final Path folder;
  private final NodeArcInstance instance;
  private final boolean unbounded;

  AnswerReader(Path folder, NodeArcInstance instance, Status status) {
    this.folder = folder;
    this.instance = instance;
    unbounded = status == Status.UNBOUNDED;
  }

  /** The answer that the network's tables state. */
  Answer onNetwork() throws IOException {
    FlowProblem problem = instance.problem();
    Key variable = ofCommodity(Key.byName(1, problem.arcs(), problem::arcName), problem::variable);
    Key balance = ofCommodity(Key.byName(1, problem.nodes(), problem::nodeName), problem::balance);
    return new Answer(
        instance,
        variable.vector(folder, Table.FLOWS, 2, problem.variables()),
        Vectors.joined(Key.prices(folder, problem), sidePrices(problem)),
        balance.vector(folder, Table.POTENTIALS, 2, problem.balances()),
        unbounded ? cycle(variable) : new int[0]);
  }

  private double[] sidePrices(FlowProblem problem) throws IOException {
    int count = problem.sideConstraints();
    return count == 0
        ? new double[0]
        : Key.byName(0, count, problem::sideName).vector(folder, Table.CONSTRAINTS, 4, count);
  }

  private int[] cycle(Key variable) throws IOException {
    IntList cycle = new IntList();
    try (TableCursor row = Table.CYCLE.open(folder)) {
      while (row.next()) {
        cycle.add(variable.of(row));
      }
    }
    return cycle.toArray();
  }

  private Key ofCommodity(Key place, IntBinaryOperator find) {
    FlowProblem problem = instance.problem();
    Key commodity = Key.byName(0, problem.commodities(), problem::commodityName);
    return row -> {
      int index = find.applyAsInt(commodity.of(row), place.of(row));
      if (index == FlowProblem.NONE) {
        throw row.error(
            "commodity %s cannot use %s %s"
                .formatted(row.text(0), row.columns().get(1), row.text(1)));
      }
      return index;
    };
  }
}
