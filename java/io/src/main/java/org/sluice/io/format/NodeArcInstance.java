package org.sluice.io.format;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.FlowProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.structure.Embedding;
import org.sluice.io.structure.NotAFlowException;

/** A flow problem as read, with its tie to the file's own rows and columns if it came as MPS. */
public final class NodeArcInstance {
  private final FlowProblem problem;
  private final @Nullable Embedding embedding;

  private NodeArcInstance(FlowProblem problem, @Nullable Embedding embedding) {
    this.problem = problem;
    this.embedding = embedding;
  }

  static NodeArcInstance of(FlowProblem problem) {
    return new NodeArcInstance(problem, null);
  }

  static NodeArcInstance of(Embedding embedding) {
    return new NodeArcInstance(embedding.problem(), embedding);
  }

  static NodeArcInstance of(LinearProgram program, Path file) throws FileFormatException {
    try {
      return of(Embedding.find(program));
    } catch (NotAFlowException e) {
      throw new FileFormatException(file, "not a multicommodity flow: " + e.getMessage());
    }
  }

  public FlowProblem problem() {
    return problem;
  }

  public Optional<Embedding> embedding() {
    return Optional.ofNullable(embedding);
  }

  /** What the file calls one commodity's use of an arc: in MPS, each has a column of its own. */
  public String variableName(int variable) {
    return embedding == null
        ? problem.arcName(problem.arcOf(variable))
        : embedding.variableName(variable);
  }

  /** What the file calls one commodity's balance at a node. */
  public String balanceName(int balance) {
    return embedding == null
        ? problem.nodeName(problem.nodeOf(balance))
        : embedding.balanceName(balance);
  }

  /** Whether the file maximizes, so that its objective is the negative of the problem's. */
  public boolean maximizes() {
    return embedding != null && embedding.program().maximize();
  }
}
