package org.sluice.block.interior;

/**
 * A start near a known point, for a program whose variables each have a lower bound and no other.
 *
 * <p>A slack s and a reduced cost z whose product is large enough stay as they are: large products
 * don't shorten steps. Otherwise, let the variable's typical size be the unit of s, and the wanted
 * product over that the unit of z. In those units they become the positive pair with {@code s z =
 * 1} and the same difference, so the larger of the two hardly moves.
 */
public final class WarmStart {
  private final double[] x;
  private final double[] y;
  private final double product;

  /** The larger the product, the more room the iterates have to move. */
  public WarmStart(double[] x, double[] y, double product) {
    this.x = x;
    this.y = y;
    this.product = product;
  }

  Start place(Program program) {
    var start = new Start(program);
    double[] slack = start.lower.slack;
    double[] dual = start.lower.dual;
    System.arraycopy(y, 0, start.y, 0, y.length);
    program.evaluate(x, y, new double[y.length], dual);
    for (int j = 0; j < x.length; j++) {
      if (program.upper(j) < Double.POSITIVE_INFINITY) {
        throw new IllegalArgumentException("a warm start can't take upper bounds");
      }
      double limit = program.lower(j);
      slack[j] = x[j] - limit;
      if (!(dual[j] > 0 && slack[j] * dual[j] > product)) {
        slack[j] = centred(slack[j], dual[j], program.typicalSize(j));
        dual[j] = product / slack[j];
      }
      start.x[j] = limit + slack[j];
    }
    return start;
  }

  private double centred(double slack, double dual, double unit) {
    double difference = slack / unit - dual * unit / product;
    double larger = (Math.abs(difference) + Math.sqrt(difference * difference + 4)) / 2;
    return difference > 0 ? unit * larger : unit / larger;
  }
}
