package org.sluice.io.result.nodearc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sluice.Status;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.result.Proof;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;
import org.sluice.io.result.options.Form;
import org.sluice.io.result.program.ProgramAnswer;

/** Verifies a stored result of a node-arc instance. */
public final class NodeArcAudit {
  /** The tables that repeat the instance or derive from other tables. */
  private static final Set<Table> DERIVED =
      EnumSet.of(Table.ARCS, Table.CAPACITIES, Table.CONSTRAINTS, Table.COLUMNS, Table.ROWS);

  private NodeArcAudit() {}

  /** Recomputes all that the folder states, and holds its status to the given gap. */
  public static Proof verify(StoredResult stored, NodeArcInstance instance, double gap)
      throws IOException {
    stored.require(Form.NODE_ARC);
    Status status = stored.status();
    AnswerReader reader = new AnswerReader(stored.folder(), instance, status);
    Answer answer = reader.onNetwork();
    Proof proof = NodeArcProof.onNetwork(answer, status, gap);
    List<String> faults = new ArrayList<>(proof.faults());
    if (instance.embedding().isPresent()) {
      proof = ProgramAnswer.read(stored, instance.embedding().get().general()).proof(gap);
      faults.removeAll(proof.faults());
      faults.addAll(0, proof.faults());
    }
    faults.addAll(stored.differences(proof.figures()));
    faults.addAll(stored.differences(new NodeArcTabulation(answer, status), DERIVED));
    return new Proof(proof.figures(), faults);
  }
}
