package org.sluice.block.interior;

/** The changes in the variables and the rows' duals. Each {@link Bounds} keeps those in its own. */
final class Direction {
  final double[] dx;
  final double[] dy;

  Direction(Program program) {
    dx = new double[program.variables()];
    dy = new double[program.rows()];
  }
}
