package org.sluice.io.network;

import static org.sluice.io.network.Header.ANY;

import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;

/**
 * A four-file instance as its lines state it, in any dialect. A line is for one commodity or for
 * all, and a later line replaces an earlier one about the same commodity and arc or node.
 */
final class Draft {
  final IntList tails = new IntList();
  final IntList heads = new IntList();
  final IntList bundles = new IntList();

  private final Statements terms = new Statements();
  private final DoubleList costs = new DoubleList();
  private final DoubleList bounds = new DoubleList();

  /** About {@code 2 * node} for a supply and the next for a demand, which add up. */
  private final Statements supplies = new Statements();

  private final DoubleList amounts = new DoubleList();

  int addArc(int tail, int head, int bundle) {
    tails.add(tail);
    heads.add(head);
    bundles.add(bundle);
    return tails.size() - 1;
  }

  void setTerms(int commodity, int arc, double cost, double bound) {
    terms.add(commodity, arc);
    costs.add(cost);
    bounds.add(bound);
  }

  void setSupply(int commodity, int node, double amount) {
    supplies.add(commodity, 2 * node);
    amounts.add(amount);
  }

  void setDemand(int commodity, int node, double amount) {
    supplies.add(commodity, 2 * node + 1);
    amounts.add(-amount);
  }

  int termCount() {
    return costs.size();
  }

  int supplyCount() {
    return amounts.size();
  }

  IndexedFlowBuilder toBuilder(Header header, int commodities, double[] capacities)
      throws FileFormatException {
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(header.nodes(), commodities);
    for (double capacity : capacities) {
      builder.addJointCapacity(capacity);
    }
    for (int arc = 0; arc < tails.size(); arc++) {
      builder.addArc(tails.get(arc), heads.get(arc), bundles.get(arc));
    }
    terms.resolve(
        header.file(),
        commodities,
        tails.size(),
        (commodity, arc, line) ->
            builder.addVariable(commodity, arc, costs.get(line), bounds.get(line)));
    supplies.resolve(
        header.file(),
        commodities,
        2 * header.nodes(),
        (commodity, subject, line) -> builder.addSupply(commodity, subject / 2, amounts.get(line)));
    return builder;
  }

  private interface Visitor {
    void visit(int commodity, int subject, int line);
  }

  private static final class Statements {
    private final IntList commodities = new IntList();
    private final IntList subjects = new IntList();
    private final IntList forAll = new IntList();

    void add(int commodity, int subject) {
      if (commodity == ANY) {
        forAll.add(subjects.size());
      }
      commodities.add(commodity);
      subjects.add(subject);
    }

    /** Visits the last line about each commodity and subject. */
    void resolve(Path file, int commodityCount, int subjectCount, Visitor visitor)
        throws FileFormatException {
      Sizes.requireFew(file, "values", (long) forAll.size() * commodityCount + subjects.size());
      Buckets own = Buckets.of(commodityCount, commodities.toArray());
      int[] lastLine = IntList.filled(subjectCount, -1);
      IntList named = new IntList();
      for (int commodity = 0; commodity < commodityCount; commodity++) {
        for (int index = 0; index < forAll.size(); index++) {
          note(forAll.get(index), lastLine, named);
        }
        for (int at = own.start(commodity); at < own.end(commodity); at++) {
          note(own.item(at), lastLine, named);
        }
        for (int index = 0; index < named.size(); index++) {
          visitor.visit(commodity, named.get(index), lastLine[named.get(index)]);
          lastLine[named.get(index)] = -1;
        }
        named.clear();
      }
    }

    private void note(int line, int[] lastLine, IntList named) {
      int subject = subjects.get(line);
      if (lastLine[subject] < 0) {
        named.add(subject);
      }
      lastLine[subject] = Math.max(lastLine[subject], line);
    }
  }
}
