package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.List;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.block.model.Verdict;
import org.sluice.kernel.Session;

/** The first point and basis of primal partitioning. */
final class Starts {
  /** Distances and reduced costs below this share of a typical one count alike. */
  private static final double LEAST_SHARE = 1e-15;

  private Starts() {}

  /** The paper's phase 0: each part of the network at its least cost, as if there were no links. */
  static BasicPoint byNetworks(NetworkForm form, double[] linear, Session session) {
    double[] cost = Arrays.copyOf(linear, form.variables);
    double[] x = new double[form.variables];
    Arrays.setAll(x, variable -> nearestBound(form.bounds, variable, 0));
    List<Subnetwork> parts = Subnetwork.all(form, session.workers);
    session.workers.forEach(parts, part -> part.solve(cost, x, session.driver::poll));
    return new BasicPoint(
        form, parts.stream().flatMapToInt(Subnetwork::tree).toArray(), x, session.options.gap());
  }

  /**
   * Starts near an earlier answer. Each variable is as likely to be basic as its distance from a
   * bound is large beside its reduced cost.
   *
   * @param snaps whether a variable goes to its bound if, each in its typical unit, the distance is
   *     the smaller
   */
  static BasicPoint near(NetworkForm form, Model model, Verdict start, boolean snaps, double gap) {
    double[] x = form.variablesAt(start.x, model.activities(start.x));
    double[] y = form.fromModel(start.y);
    double[] distance = new double[x.length];
    double[] reduced = new double[x.length];
    for (int variable = 0; variable < x.length; variable++) {
      x[variable] = form.bounds.clamp(variable, x[variable]);
      distance[variable] =
          Math.min(
              x[variable] - form.bounds.lower[variable], form.bounds.upper[variable] - x[variable]);
      double slope =
          variable < form.columns
              ? model.costs().linear[variable] + model.costs().bend(variable, start.x)
              : 0;
      reduced[variable] = Math.abs(slope - form.dot(variable, y));
    }
    double typicalValue = mean(x);
    double typicalCost = mean(reduced);
    long[] ranks = new long[x.length];
    for (int variable = 0; variable < x.length; variable++) {
      double doubt =
          (reduced[variable] / typicalCost + LEAST_SHARE)
              / (distance[variable] / typicalValue + LEAST_SHARE);
      ranks[variable] = (long) Float.floatToIntBits((float) doubt) << Integer.SIZE | variable;
      x[variable] =
          snaps && doubt > 1 ? nearestBound(form.bounds, variable, x[variable]) : x[variable];
    }
    Arrays.sort(ranks);
    return new BasicPoint(
        form, Arrays.stream(ranks).mapToInt(rank -> (int) rank).toArray(), x, gap);
  }

  private static double mean(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).filter(size -> size > 0).average().orElse(1);
  }

  /** A free variable keeps its value. */
  private static double nearestBound(Limits bounds, int variable, double value) {
    double nearest =
        value - bounds.lower[variable] <= bounds.upper[variable] - value
            ? bounds.lower[variable]
            : bounds.upper[variable];
    return Double.isFinite(nearest) ? nearest : value;
  }
}
