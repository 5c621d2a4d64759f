package org.sluice.composite.regression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.composite.engine.Composed;
import org.sluice.composite.engine.Goal;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;
import org.sluice.composite.engine.Parts;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Products;
import org.sluice.composite.engine.Pursuit;
import org.sluice.composite.engine.Scheme;
import org.sluice.internal.Measures;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.LinearOperator;

/** Fits that share one matrix, which goes to the backend once. */
public final class Fitting {
  /** Methods aim this far inside the gap, so that the check's own sums agree. */
  static final double MARGIN = 0.9;

  /** A gradient method's certificate takes about as long as an iteration. */
  private static final int CERTIFY_EVERY = 10;

  /** What a fit came to. */
  public static final class Outcome {
    public final Status status;
    public final double[] x;
    public final Measures measures;

    Outcome(Status status, double[] x, Measures measures) {
      this.status = status;
      this.x = x;
      this.measures = measures;
    }
  }

  final Session session;
  final MatrixKernel kernel;
  final LinearOperator operator;

  /** The root of each column's mean square. */
  final double[] sizes;

  public Fitting(Session session, StoredMatrix matrix) {
    this.session = session;
    kernel = session.kernels().matrix(matrix);
    operator = Products.of(kernel, matrix);
    sizes = kernel.squares();
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.sqrt(sizes[j] / matrix.rows);
    }
  }

  /** Runs a gradient method, or with none the Newton method on working sets. */
  public Outcome fit(Design design, @Nullable Scheme scheme, double[] start) {
    var certificate = new Certificate(design, operator, sizes);
    double[] x = start.clone();
    for (int j = 0; j < x.length; j++) {
      x[j] = sizes[j] > 0 ? x[j] : 0;
    }
    if (scheme == null) {
      var method = new WorkingSets(this, design, certificate, x);
      Status claim = method.run();
      return judged(
          claim,
          method.weights(),
          design,
          certificate.check(method.weights(), method.evaluations(), session.workers));
    }
    double[] scale = Arrays.stream(sizes).map(size -> size > 0 ? 1 / size : 1).toArray();
    var parts = new Parts(new Composed(operator, design.loss()), design.simple(), 0, scale);
    var landscape = new Landscape(parts, parts.smooth, session, x.length);
    var pursuit = new Pursuit(landscape, new Certified(certificate), x);
    Status claim = pursuit.run(scheme);
    x = landscape.original(pursuit.best().x);
    return judged(claim, x, design, certificate.check(x, landscape.evaluations(), session.workers));
  }

  private Outcome judged(Status claim, double[] x, Design design, Measures checked) {
    double gap =
        Tolerance.relative(checked.objective() - checked.lowerBound(), checked.objective());
    boolean holds =
        (design.isPenalized() ? Math.abs(gap) : checked.stationarity()) <= session.options.gap();
    if (holds && (claim == Status.CONVERGED || claim == Status.STALLED)) {
      return new Outcome(design.isPenalized() ? Status.OPTIMAL : Status.CONVERGED, x, checked);
    }
    return new Outcome(claim == Status.CONVERGED ? Status.STALLED : claim, x, checked);
  }

  private final class Certified implements Goal {
    private final Certificate certificate;
    private int moves;

    Certified(Certificate certificate) {
      this.certificate = certificate;
    }

    @Override
    public double distance(Move move, Point best) {
      if (moves++ % CERTIFY_EVERY != 0) {
        return Double.NaN;
      }
      double[] dual = move.to().dual();
      return certificate.error(best.objective(), dual, () -> certificate.transposed(dual))
          / (MARGIN * session.options.gap());
    }

    @Override
    public double lowerBound() {
      return certificate.bound();
    }
  }
}
