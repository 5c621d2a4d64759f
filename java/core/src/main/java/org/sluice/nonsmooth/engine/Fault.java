package org.sluice.nonsmooth.engine;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.sluice.nonsmooth.OracleException;

/** What a user's function did wrong, on its way to becoming an {@link OracleException}. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Sums of squares of larger numbers could overflow. */
  static final double LARGEST = 1e140;

  private static final int SHOWN = 6;

  private long evaluation;
  private double[] point = new double[0];
  private String subject = "";

  /** Takes what the function did, as the rest of a sentence about it. */
  Fault(String deed) {
    super(deed);
  }

  private Fault(RuntimeException cause) {
    super("threw " + cause, cause);
  }

  /** Places what came out of a call. A stop is no fault, and is passed on. */
  static RuntimeException of(
      RuntimeException thrown, String subject, long evaluation, double[] point) {
    if (thrown instanceof CancellationException) {
      return thrown;
    }
    Fault fault = thrown instanceof Fault known ? known : new Fault(thrown);
    fault.subject = subject;
    fault.evaluation = evaluation;
    fault.point = point.clone();
    return fault;
  }

  /** The linearization from one evaluation passes above the value at another. */
  public static RuntimeException ofConvexity(long linearization, Sample below, double excess) {
    String deed =
        "is not convex, or a subgradient is wrong: the linearization from evaluation "
            + linearization
            + " passes "
            + excess
            + " above this value";
    return of(new Fault(deed), below.subject, below.number, below.point);
  }

  static double requireValue(double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new Fault("gave the value " + value + advice(value));
    }
    return value;
  }

  static String advice(double value) {
    return Double.isNaN(value) ? "" : "; a domain can keep a method from such points";
  }

  OracleException toException(double[] bestPoint) {
    String message =
        "at evaluation " + evaluation + ", at " + show(point) + ", " + subject + " " + getMessage();
    return new OracleException(message, evaluation, point, bestPoint, getCause());
  }

  /** Returns a vector's first entries as text. */
  public static String show(double[] vector) {
    String first = Arrays.toString(Arrays.copyOf(vector, Math.min(SHOWN, vector.length)));
    return vector.length <= SHOWN ? first : first.replace("]", ", ...]");
  }
}
