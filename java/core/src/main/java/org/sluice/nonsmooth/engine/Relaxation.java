package org.sluice.nonsmooth.engine;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Measures;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.Blocks;
import org.sluice.prox.Box;

/** Blocks and linking rows, as the function of the prices to minimize: minus their bound. */
public final class Relaxation implements Terms {
  /** A bound must pass the ceiling by this share, which is well clear of rounding. */
  private static final double CLEAR = 1e-6;

  private final Blocks blocks;
  private final int count;
  private final double[] limits;
  private final SparseVector linear;
  private final double[] leastPrice;
  private final double[] greatestPrice;
  private final double ceiling;

  private Relaxation(
      Blocks blocks, double[] limits, double[] leastPrice, double[] greatestPrice, double ceiling) {
    this.blocks = blocks;
    this.limits = limits;
    this.leastPrice = leastPrice;
    this.greatestPrice = greatestPrice;
    this.ceiling = ceiling;
    count = Sizes.requireBetween("the number of blocks", blocks.count(), 1, Integer.MAX_VALUE);
    linear = SparseVector.of(limits);
  }

  public static Relaxation of(Blocks blocks) {
    double[] none = new double[0];
    return new Relaxation(blocks, none, none, none, Double.POSITIVE_INFINITY);
  }

  /** Adds rows whose prices lie in a range. */
  public Relaxation withRows(double[] more, double least, double greatest) {
    Vectors.requireFinite("limits", more, more.length);
    return new Relaxation(
        blocks,
        Vectors.joined(limits, more),
        Vectors.joined(leastPrice, DoubleList.filled(more.length, least)),
        Vectors.joined(greatestPrice, DoubleList.filled(more.length, greatest)),
        ceiling);
  }

  public Relaxation withCeiling(double cost) {
    return new Relaxation(blocks, limits, leastPrice, greatestPrice, cost);
  }

  public int rows() {
    return limits.length;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double evaluate(int term, double[] point, Slate slate) {
    return slate.solve(blocks, term, point);
  }

  @Override
  public String name(int term) {
    return "block " + term;
  }

  @Override
  public void prepare(double[] point) {
    blocks.prepare(point);
  }

  @Override
  public SparseVector linear() {
    return linear;
  }

  /** Returns the largest relative violation, given each row's limit less its use. */
  double violation(double[] slack) {
    double worst = 0;
    for (int row = 0; row < slack.length; row++) {
      if (slack[row] < 0 ? greatestPrice[row] > 0 : leastPrice[row] < 0) {
        worst = Math.max(worst, Tolerance.relative(Math.abs(slack[row]), limits[row]));
      }
    }
    return worst;
  }

  boolean isRefutedBy(double bound) {
    return Tolerance.excess(bound, ceiling) > CLEAR && !Double.isNaN(bound);
  }

  public Relaxed solve(Session session, Algorithm algorithm, double[] prices) {
    Vectors.requireFinite("prices", prices, rows());
    double gap = session.options.gap();
    var recovery = new Recovery(this, gap);
    var search =
        new Search(
            session,
            Model.of(this).withDomain(Box.of(leastPrice, greatestPrice)),
            prices,
            recovery);
    Status status = search.run(algorithm);
    SparseVector payload = recovery.payload();
    double cost = Double.isNaN(recovery.cost()) ? Double.NaN : payload.get(Slate.COST);
    double bound = 0 - search.bestValue();
    if (status == Status.CONVERGED || status == Status.STATIONARY) {
      bound = boundAgain(search);
      boolean closed = Math.abs(Tolerance.relative(cost - bound, cost)) <= gap;
      status =
          closed && recovery.violation() <= Tolerance.ofRows(gap) ? Status.OPTIMAL : Status.STALLED;
    }
    if (isRefutedBy(bound)) {
      status = Status.INFEASIBLE;
      cost = Double.NaN;
    }
    var measures =
        new Measures(cost, bound, recovery.violation(), 0, search.objective.evaluations());
    return new Relaxed(status, search.bestPoint(), variables(payload), measures);
  }

  /** A first evaluation is never stopped. */
  private double boundAgain(Search search) {
    try {
      return 0
          - new Evaluator(this, search.session, rows()).evaluate(search.bestPoint(), 1).value();
    } catch (Fault fault) {
      throw fault.toException(search.bestPoint());
    } catch (CancellationException stopOfAKernel) {
      return 0 - search.bestValue();
    }
  }

  private static SparseVector variables(SparseVector payload) {
    int first = payload.size() > 0 && payload.index[0] == Slate.COST ? 1 : 0;
    return new SparseVector(
        Arrays.stream(payload.index, first, payload.size()).map(i -> i - 1 - Slate.COST).toArray(),
        Arrays.copyOfRange(payload.value, first, payload.size()));
  }
}
