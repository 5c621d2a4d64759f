package org.sluice.block.model;

import org.sluice.Status;

/** What a method found for a model, and what the check made of it. Nobody changes the arrays. */
public final class Verdict {
  public final Status status;
  public final double[] x;

  /** Under INFEASIBLE, the certificate. */
  public final double[] y;

  /** Empty unless the status is UNBOUNDED. */
  public final double[] ray;

  public final Checked checked;

  /** The model on which it was checked. */
  public final Model model;

  private Verdict(
      Status status, double[] x, double[] y, double[] ray, Checked checked, Model model) {
    this.model = model;
    this.status = status;
    this.x = x;
    this.y = y;
    this.ray = ray;
    this.checked = checked;
  }

  public static Verdict of(Status status, Model model, double[] x, double[] y) {
    return new Verdict(status, x, y, new double[0], Checked.of(model, x, y), model);
  }

  /** Returns the answer of a method that has not begun. */
  public static Verdict unstarted(Status status, Model model) {
    return of(status, model, model.columns().nearestToZero(), new double[model.rows().count()]);
  }

  public static Verdict unbounded(Model model, double[] x, double[] ray) {
    double[] y = new double[model.rows().count()];
    return new Verdict(Status.UNBOUNDED, x, y, ray, Checked.of(model, x, y), model);
  }

  public Verdict as(Status other) {
    return new Verdict(other, x, y, ray, checked, model);
  }
}
