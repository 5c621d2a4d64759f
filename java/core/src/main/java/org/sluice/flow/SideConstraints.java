package org.sluice.flow;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sluice.block.model.Entries;
import org.sluice.block.model.Limits;
import org.sluice.flow.model.Names;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.linalg.SparseMatrix;

/** The side constraints of a {@link FlowProblem}. */
final class SideConstraints {
  final Limits limits;
  final Names names;

  /** A row for each constraint, and a column for each variable. */
  final SparseMatrix matrix;

  /** The constraints so far, with their terms by arc. */
  static final class Draft {
    final DoubleList lower = new DoubleList();
    final DoubleList upper = new DoubleList();
    final Entries byArc = new Entries();
    final IntList commodity = new IntList();
    IntFunction<String> names = Names.FROM_ONE;
  }

  SideConstraints(Draft draft, Variables variables) {
    limits = new Limits(draft.lower.toArray(), draft.upper.toArray());
    names = new Names("side constraint", limits.count(), draft.names);
    SparseMatrix.Builder entries = SparseMatrix.builder(limits.count(), variables.arc.length);
    for (int term = 0; term < draft.commodity.size(); term++) {
      int only = draft.commodity.get(term);
      int end = only == IndexedFlowBuilder.ALL ? variables.start.length - 1 : only + 1;
      for (int k = Math.max(only, 0); k < end; k++) {
        int variable =
            Arrays.binarySearch(
                variables.arc,
                variables.start[k],
                variables.start[k + 1],
                draft.byArc.columns.get(term));
        if (variable >= 0) {
          entries.add(draft.byArc.rows.get(term), variable, draft.byArc.values.get(term));
        }
      }
    }
    matrix = entries.build();
  }
}
