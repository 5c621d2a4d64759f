package org.sluice.io.result;

/**
 * How an arc stands in an answer.
 *
 * @param load what counts against the capacity: the weighted flow of all arcs that share it
 * @param capacity infinite if there is none
 * @param price as {@code arcs.csv} has it
 * @param saving the rate at which more capacity would lower the cost
 */
public record ArcLoad(double flow, double load, double capacity, double price, double saving) {
  /** An interior point leaves a trace of room in a full arc, up to this share. */
  public static final double TRACE = 1e-4;

  /** The share of the capacity in use, or NaN if there is none. A closed arc is full. */
  public double utilization() {
    return Double.isInfinite(capacity) ? Double.NaN : capacity == 0 ? 1 : load / capacity;
  }
}
