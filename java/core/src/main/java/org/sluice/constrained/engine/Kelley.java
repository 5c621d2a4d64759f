package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.ProgramSolution;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Constraints;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.prox.Box;

/**
 * The loop of the cutting-plane methods. The master's columns are the point, a radius, and the
 * height of each part's model.
 */
public final class Kelley {
  /** The first reach, over the start's size. */
  private static final double FIRST_REACH = 10;

  /** A part gets a cut if its model is too low by this share of its value. */
  private static final double VIOLATED = 1e-11;

  /** An interior point leaves such weights on cuts that have none. */
  private static final double TRACE = 1e-9;

  /** The settings. */
  public record Plan(boolean isCentral, int models) implements Algorithm {
    @Override
    public String name() {
      return isCentral ? "central-cutting-plane" : "cutting-plane";
    }

    @Override
    public int iterationBudget() {
      return 2000;
    }

    @Override
    public Status run(Search search) {
      return new Kelley(this, search).run();
    }
  }

  private record Cut(
      int row, int part, double intercept, SparseVector slope, SparseVector payload) {}

  private final Plan plan;
  private final Search search;
  private final Constraints constraints;
  private final Master master;
  private final List<Cut> cuts = new ArrayList<>();
  private final int dimension;
  private final int radius;
  private final int parts;
  private final int ceiling;

  private Kelley(Plan plan, Search search) {
    this.plan = plan;
    this.search = search;
    dimension = search.start.length;
    parts = search.objective.parts(plan.models);
    constraints = new Constraints(search.model.constraints(), dimension);
    master =
        new Master(
            new org.sluice.block.model.Model(
                Costs.linear(new double[dimension]),
                Matrices.zero(0, dimension),
                Limits.free(0),
                bounds()),
            FIRST_REACH * Math.max(1, Vectors.largestMagnitude(search.start)),
            search.session);
    IntStream.range(0, dimension).forEach(master::confine);
    radius = master.column(0, 0, 0);
    ceiling = master.row(-Master.ENDLESS, Master.ENDLESS);
    master.entries.add(ceiling, radius, Math.sqrt(parts));
    for (int part = 0; part < parts; part++) {
      master.entries.add(ceiling, master.column(1, -Master.ENDLESS, Master.ENDLESS), 1);
    }
    search
        .model
        .rows()
        .forEach(row -> master.cut(-row.limit(), row.normal(), new double[dimension], j -> j));
  }

  private Limits bounds() {
    Limits bounds = Limits.free(dimension);
    if (search.model.domain() instanceof Box box) {
      Arrays.setAll(bounds.lower, box::lower);
      Arrays.setAll(bounds.upper, box::upper);
    } else if (search.model.domain() != null) {
      throw new UnsuitableProblemException(
          "a cutting-plane method takes only a box as its domain; state other sets as inequalities");
    }
    return bounds;
  }

  private Status run() {
    double[] point = search.start;
    double[] heights = DoubleList.filled(parts, -Master.ENDLESS);
    boolean hasWidened = false;
    while (true) {
      boolean hasCut = refine(point, heights);
      search.report();
      if (search.isProven()) {
        return Status.CONVERGED;
      }
      search.session.driver.beginIteration();
      ProgramSolution least = master.solve();
      if (!master.serves(least)) {
        return least.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.STALLED;
      }
      double[] x = least.values();
      recover(least);
      boolean isRepeated = !hasCut && !hasWidened;
      hasWidened = false;
      if (!master.isHeldBack(x)) {
        search.raiseBound(least.lowerBound() - search.model.inexactness());
        if (search.isProven() || isRepeated) {
          return search.isProven() ? Status.CONVERGED : Status.STALLED;
        }
      } else if (!hasCut
          || search.bestValue() - least.objective() <= search.tolerance(least.objective())) {
        if (!master.widen()) {
          return Status.STALLED;
        }
        hasWidened = true;
      }
      boolean centres =
          plan.isCentral
              && search.measures().infeasibility() <= search.allowedViolation()
              && search.bestValue() > least.objective();
      point = search.project(Arrays.copyOf(centres ? centre() : x, dimension));
      heights =
          centres
              ? DoubleList.filled(parts, -Master.ENDLESS)
              : Arrays.copyOfRange(x, radius + 1, x.length);
    }
  }

  /** Evaluates at a point, and tells whether that has cut the master's solution off. */
  private boolean refine(double[] point, double[] heights) {
    Sample sample = search.objective.evaluate(point, plan.models);
    int before = cuts.size();
    for (int part = 0; part < parts; part++) {
      double value = sample.values[part];
      SparseVector slope = sample.slopes[part];
      sample.requireAbove(
          sample.number - 1,
          heights[part] - value - search.model.inexactness() - search.tolerance(sample.value()),
          Sample.magnitude(value, slope, point));
      if (value - heights[part] > VIOLATED * Math.abs(value)) {
        int row = master.cut(value, slope, point, j -> j);
        master.entries.add(row, radius + 1 + part, -1);
        master.entries.add(row, radius, Math.hypot(1, slope.norm()));
        cuts.add(new Cut(row, part, value - slope.dot(point), slope, sample.payloads[part]));
      }
    }
    Sample worst = constraints.evaluate(point);
    if (worst != null && worst.value() > 0) {
      int row = master.cut(worst.value(), worst.slopes[0], point, j -> j);
      master.entries.add(
          row,
          radius,
          search.model.constraints().stream().anyMatch(each -> each.isEquality())
              ? 0
              : worst.slopes[0].norm());
    }
    double violation = worst == null ? 0 : Math.max(0, worst.value());
    search.offer(
        point,
        sample.value(),
        search.model.rows().stream()
            .mapToDouble(row -> row.excess(point))
            .reduce(violation, Math::max));
    return cuts.size() > before || violation > 0;
  }

  /** Returns the centre of the largest ball between the cuts and the best value. */
  private double[] centre() {
    aimAtCentre(true);
    double[] centre = master.solve().values();
    aimAtCentre(false);
    return centre;
  }

  private void aimAtCentre(boolean does) {
    master.rowUpper.set(ceiling, does ? search.bestValue() : Master.ENDLESS);
    master.columnUpper.set(radius, does ? Master.ENDLESS : 0);
    master.cost.set(radius, does ? -1 : 0);
    IntStream.range(0, parts).forEach(part -> master.cost.set(radius + 1 + part, does ? 0 : 1));
  }

  /** In a relaxation, the cuts' duals mix the blocks' solutions. */
  private void recover(ProgramSolution least) {
    if (search.recovery == null) {
      return;
    }
    double[] totals = new double[parts];
    List<Cut> used = cuts.stream().filter(cut -> least.dual(cut.row) < -TRACE).toList();
    used.forEach(cut -> totals[cut.part] += least.dual(cut.row));
    double intercept = 0;
    double[] slope = new double[dimension];
    var payload = new SparseSum();
    for (Cut cut : used) {
      double weight = least.dual(cut.row) / totals[cut.part];
      intercept += weight * cut.intercept;
      cut.slope.addTo(slope, weight);
      payload.add(weight, cut.payload);
    }
    search.recovery.offer(intercept, slope, -search.bestValue(), () -> payload::value);
  }
}
