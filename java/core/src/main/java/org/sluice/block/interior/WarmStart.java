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

  void place(Iterate iterate) {
    Program program = iterate.program;
    System.arraycopy(y, 0, iterate.y, 0, y.length);
    program.evaluate(x, y, iterate.rowResidual, iterate.reducedCost);
    iterate.forEachBounds(
        side -> {
          if (side.sign < 0 && side.variable.length > 0) {
            throw new IllegalArgumentException("a warm start can't take upper bounds");
          }
          for (int i = 0; i < side.variable.length; i++) {
            int j = side.variable[i];
            double limit = program.lowerBound(j);
            side.slack[i] = x[j] - limit;
            side.dual[i] = iterate.reducedCost[j];
            if (!(side.dual[i] > 0 && side.slack[i] * side.dual[i] > product)) {
              side.slack[i] = centred(side.slack[i], side.dual[i], program.typicalSize(j));
              side.dual[i] = product / side.slack[i];
            }
            iterate.x[j] = limit + side.slack[i];
          }
        });
  }

  private double centred(double slack, double dual, double unit) {
    double difference = slack / unit - dual * unit / product;
    double larger = (Math.abs(difference) + Math.sqrt(difference * difference + 4)) / 2;
    return difference > 0 ? unit * larger : unit / larger;
  }
}
