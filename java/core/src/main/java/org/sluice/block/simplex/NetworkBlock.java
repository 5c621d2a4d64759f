package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.basis.NetworkRows;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Model;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Verdict;

/** A model that is a min-cost flow, to be solved at one linear cost after another. */
public final class NetworkBlock {
  private final Model model;
  private final NetworkForm form;
  private final Subnetwork network;

  private NetworkBlock(Model model, NetworkForm form) {
    this.model = model;
    this.form = form;
    int[] nodes = IntStream.range(0, form.nodes).toArray();
    network = new Subnetwork(form, nodes, IntStream.range(0, form.variables).toArray(), nodes);
  }

  /**
   * Returns nothing unless the costs are linear, each row is a node, and each column has a bound.
   */
  public static Optional<NetworkBlock> of(Model model) {
    if (!model.costs().isLinear()
        || model.hasCrossedLimits()
        || IntStream.range(0, model.columns().count()).anyMatch(model.columns()::isFree)) {
      return Optional.empty();
    }
    var form = new NetworkForm(model, NetworkRows.find(model, row -> true));
    return form.links == 0 ? Optional.of(new NetworkBlock(model, form)) : Optional.empty();
  }

  /** Returns an optimum or a checked proof of infeasibility, if there is one. */
  public Optional<Verdict> solve(Costs costs, Runnable poll) {
    double[] x = new double[form.variables];
    double[] y = new double[form.duals()];
    Status status = network.solve(Arrays.copyOf(costs.linear, x.length), x, poll);
    network.duals(y);
    return Optional.of(
            Verdict.of(
                status,
                model.withCosts(costs),
                Arrays.copyOf(x, form.columns),
                model.rows().withRightSigns(form.toModel(y))))
        .filter(
            found ->
                status == Status.INFEASIBLE
                    ? Refutation.of(model, found.y).holds()
                    : status == Status.OPTIMAL);
  }
}
