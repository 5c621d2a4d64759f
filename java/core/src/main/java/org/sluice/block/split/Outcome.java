package org.sluice.block.split;

import java.util.List;
import org.sluice.Backend;
import org.sluice.Status;
import org.sluice.block.model.Checked;

/** What a splitting came to. */
public final class Outcome {
  public final Status status;
  public final Checked checked;
  public final Backend backend;

  /** The duals of the linking rows, which are their prices negated. */
  public final double[] linkDuals;

  /** By block; the arrays are empty if the values went to a sink. */
  public final List<double[]> values;

  public final List<double[]> duals;

  Outcome(
      Status status,
      Checked checked,
      Backend backend,
      double[] linkDuals,
      List<Reports.Figures> blocks) {
    this.status = status;
    this.checked = checked;
    this.backend = backend;
    this.linkDuals = linkDuals;
    values = blocks.stream().map(Reports.Figures::values).toList();
    duals = blocks.stream().map(Reports.Figures::duals).toList();
  }
}
