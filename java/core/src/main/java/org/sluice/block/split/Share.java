package org.sluice.block.split;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.block.model.Checked;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Verdict;
import org.sluice.block.newton.NormalMatrix;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * One block's side of a splitting. With prices p, penalties L, and <i>centres</i> c, a step
 * minimizes
 *
 * <pre>
 * AP:   f(x) + p'D x + |x - c|^2_L / 2
 * RP:   f(x) + p'w                     + |w - c|^2_L / 2,  where D x = w
 * ARP:  f(x) + p'w   + |x - c|^2_L / 2 + |w - c|^2_L / 2,  where D x is on w's side as the row has it
 * </pre>
 *
 * The next centres are the solution, relaxed, and shifted by the fall in prices over the penalty.
 */
final class Share implements AutoCloseable {
  /** The proximal steps of a linear column have this share of the penalty. */
  private static final double SLIGHT = 1e-3;

  /** A column in no linking row has this share. */
  private static final double UNLINKED = 0.1;

  private final Piece piece;
  private final Kind kind;
  private final double relaxation;
  private final int columns;

  /** The columns are x, and then any w. */
  private final Model extended;

  private final DualNewton newton;
  private final double[] centre;
  private final double[] penalty;
  private double leastCurvature;
  private double[] lastPrices;
  private double[] x;
  private double[] y;

  /** The centres when {@link #distanceMoved} was last asked. */
  private double[] landmark;

  Share(Piece piece, Kind kind, double relaxation, Limits links) {
    this.piece = piece;
    this.kind = kind;
    this.relaxation = relaxation;
    columns = piece.model.columns().count();
    extended = kind.holdsResources ? withResources(links.select(piece.rows)) : piece.model;
    newton = new DualNewton(extended, Tolerance.ofRows(0) / 2, piece.backend);
    centre = new double[extended.columns().count()];
    penalty = new double[centre.length];
    landmark = centre.clone();
    lastPrices = new double[piece.rows.length];
    x = piece.model.columns().nearestToZero();
    y = new double[piece.model.rows().count()];
  }

  /** A row {@code D x - w} for each resource. */
  private Model withResources(Limits links) {
    Model own = piece.model;
    int count = links.count();
    var sides = new Limits(new double[count], new double[count]);
    for (int r = 0; r < count && kind == Kind.ARP; r++) {
      sides.lower[r] = Double.isFinite(links.lower[r]) ? 0 : links.lower[r];
      sides.upper[r] = Double.isFinite(links.upper[r]) ? 0 : links.upper[r];
    }
    int first = own.rows().count();
    StoredMatrix resources =
        Matrices.singletons(
            first + count,
            IntStream.range(first, first + count).toArray(),
            DoubleList.filled(count, -1));
    return new Model(
        own.costs().then(new double[count]),
        Matrices.beside(Matrices.above(own.matrix(), piece.links), resources),
        own.rows().then(sides),
        own.columns().then(Limits.free(count)));
  }

  /** Solves the block as if there were no linking rows. */
  Reports.Start start(Poll poll) {
    Verdict alone = piece.solve(piece.model, poll);
    x = alone.x;
    y = alone.y;
    double[] use = Matrices.times(piece.links, x);
    double[] point = kind.holdsResources ? Vectors.joined(x, use) : x;
    System.arraycopy(point, 0, centre, 0, centre.length);
    landmark = centre.clone();
    newton.moveTo(extended, point, y);
    Costs costs = piece.model.costs();
    double[] ones = DoubleList.filled(columns, 1);
    return new Reports.Start(
        alone.status,
        Matrices.times(Matrices.map(piece.links, entry -> entry * entry), ones),
        Matrices.times(Matrices.map(piece.links, entry -> 1), ones),
        IntStream.range(0, columns)
            .mapToDouble(
                j -> Math.abs(x[j]) * (Math.abs(costs.linear[j]) + Math.abs(costs.bend(j, x))))
            .sum(),
        Vectors.dot(x, x),
        report());
  }

  /**
   * Takes the common penalty, and that of each linking row. A column that is in some has the
   * largest of their penalties times its entries' squares.
   */
  Reports.Response setPenalties(double base, double[] byRow) {
    double[] own = Vectors.select(byRow, piece.rows);
    StoredMatrix d = piece.links;
    leastCurvature = SLIGHT * base;
    for (int j = 0; j < columns && kind.holdsActivities; j++) {
      penalty[j] = d.entries(j) == 0 ? UNLINKED * base : 0;
      for (int place = d.start[j]; place < d.start[j + 1]; place++) {
        penalty[j] =
            Math.max(
                penalty[j],
                Math.max(SLIGHT * base, own[d.index[place]] * d.value[place] * d.value[place]));
      }
    }
    if (kind.holdsResources) {
      System.arraycopy(own, 0, penalty, columns, own.length);
      int[] all = IntStream.range(0, own.length).toArray();
      return new Reports.Response(all, all, Arrays.stream(own).map(entry -> 1 / entry).toArray());
    }
    var normal = new NormalMatrix(d, () -> {});
    double[] values = new double[normal.first.length];
    normal.form(Arrays.stream(penalty).map(entry -> 1 / entry).toArray(), values);
    return new Reports.Response(normal.first, normal.second, values);
  }

  /** Shifts the centres to new prices, and solves the subproblem. */
  Reports.Step step(double[] allPrices, Poll poll) {
    double[] prices = Vectors.select(allPrices, piece.rows);
    double[] fall = onColumns(Vectors.plus(lastPrices, -1, prices));
    lastPrices = prices;
    Costs own = extended.costs();
    double[] linear = Vectors.plus(own.linear, 1, onColumns(prices));
    for (int j = 0; j < centre.length; j++) {
      centre[j] += fall[j] == 0 ? 0 : fall[j] / penalty[j];
      linear[j] -= penalty[j] * centre[j];
    }
    var costs = new Costs(0, linear, Vectors.plus(own.diagonal, 1, penalty), own.cross);
    if (!newton.solve(costs, leastCurvature, poll)) {
      Verdict exact = piece.solve(extended.withCosts(costs), poll);
      newton.moveTo(extended, exact.x, exact.y);
    }
    for (int j = 0; j < centre.length; j++) {
      centre[j] += relaxation * (newton.x[j] - centre[j]);
    }
    x = Arrays.copyOf(newton.x, columns);
    y = Arrays.copyOf(newton.y, y.length);
    return report();
  }

  /** Returns what prices cost each column. */
  private double[] onColumns(double[] prices) {
    return kind.holdsResources
        ? Vectors.joined(new double[columns], prices)
        : Matrices.transposeTimes(piece.links, prices);
  }

  private Reports.Step report() {
    double[] offer =
        kind.holdsResources
            ? Arrays.copyOfRange(centre, columns, centre.length)
            : Matrices.times(piece.links, centre);
    return new Reports.Step(piece.model.costs().value(x), Matrices.times(piece.links, x), offer);
  }

  /**
   * Returns the centres' squared distance, under the penalties, from where they were at the last
   * call.
   */
  double distanceMoved() {
    double[] moved = Vectors.plus(centre, -1, landmark);
    landmark = centre.clone();
    return Vectors.dot(moved, Vectors.products(penalty, moved));
  }

  /**
   * Checks the block's values, with the duals of its last step or, if they prove more, of its
   * Lagrangian subproblem.
   */
  Reports.Figures check(double[] prices, boolean solvesAgain, Poll poll) {
    double[] tolls = piece.tolls(prices);
    double[] duals = piece.model.rows().withRightSigns(y);
    Checked checked = Checked.of(piece.model, x, duals, tolls);
    if (solvesAgain) {
      double[] exact = piece.solveAt(prices, poll).y;
      Checked other = Checked.of(piece.model, x, exact, tolls);
      boolean isBetter =
          Math.max(checked.dualInfeasibility(), other.dualInfeasibility()) > piece.gap
              ? other.dualInfeasibility() < checked.dualInfeasibility()
              : other.bound() > checked.bound();
      duals = isBetter ? exact : duals;
      checked = isBetter ? other : checked;
    }
    return figures(checked, duals);
  }

  /**
   * Returns the block's part of a certificate: for a ray of prices, or if that is empty, for the
   * first solve.
   */
  Reports.Figures refute(double[] ray, Poll poll) {
    double[] duals = ray.length == 0 ? y : piece.leastUse(ray, poll);
    return figures(Checked.of(piece.model, x, duals), duals);
  }

  private Reports.Figures figures(Checked checked, double[] duals) {
    return new Reports.Figures(checked, Matrices.times(piece.links, x), x, duals);
  }

  Backend backend() {
    return newton.backend();
  }

  Piece piece() {
    return piece;
  }

  @Override
  public void close() {
    newton.close();
  }
}
