package org.sluice.kernel.paths;

import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * The constraint matrix of a master problem over paths. Each block is a run of columns, with one
 * row that adds them up. Under those rows come the links, in which a column has any entries. The
 * columns after the last block are <i>loose</i>: they are in links alone.
 */
public final class PathColumns {
  /** Where each block's columns start, and then where the loose ones do. No block is empty. */
  public final int[] blockStart;

  /** Where each column's entries start, and then where the last one's end. */
  public final int[] entryStart;

  /** By entry. Entries of a column may come in any order, and those in one link add up. */
  public final int[] link;

  public final double[] value;
  public final int links;

  /** Checks the arrays, and takes them over. */
  public PathColumns(int[] blockStart, int[] entryStart, int[] link, double[] value, int links) {
    this.blockStart = blockStart;
    this.entryStart = entryStart;
    this.link = link;
    this.value = value;
    this.links = Sizes.requireBetween("links", links, 0, Integer.MAX_VALUE - blockStart.length);
    Sizes.requireStarts("entryStart", entryStart, link.length);
    Vectors.requireLength("value", value, link.length);
    Sizes.requireBetween("the length of blockStart", blockStart.length, 1, entryStart.length);
    Sizes.requireBetween("the start of blockStart", blockStart[0], 0, 0);
    for (int block = 0; block < blocks(); block++) {
      Sizes.requireBetween("blockStart", blockStart[block + 1], blockStart[block] + 1, columns());
    }
    for (int entry : link) {
      Sizes.requireBetween("link", entry, 0, links - 1);
    }
  }

  public int blocks() {
    return blockStart.length - 1;
  }

  public int columns() {
    return entryStart.length - 1;
  }

  /** Returns the number of blocks and links together. */
  public int rows() {
    return blocks() + links;
  }

  /** Checks the arguments of {@link PathSchur#subtractProducts}. */
  public void checkProducts(double[] x, double[] y, double[] byRow, double[] byColumn) {
    Vectors.requireLength("x", x, columns());
    Vectors.requireLength("y", y, rows());
    Vectors.requireLength("byRow", byRow, rows());
    Vectors.requireLength("byColumn", byColumn, columns());
  }

  /** Checks the arguments of {@link PathShifts#sweep}. */
  public void checkSweep(double[] cost, double[] stiffness, double[] flow, double[] pressure) {
    Vectors.requireLength("cost", cost, blockStart[blocks()]);
    Vectors.requireLength("stiffness", stiffness, links);
    Vectors.requireLength("flow", flow, blockStart[blocks()]);
    Vectors.requireLength("pressure", pressure, links);
  }

  public void checkCurvature(double[] curvature) {
    Vectors.requireLength("curvature", curvature, columns());
  }

  /** Checks the arguments of {@link PathSchur#solve}. */
  public void checkSolve(
      double[] force, double[] residual, double[] tolerance, double[] dx, double[] dy) {
    Vectors.requireLength("force", force, columns());
    Vectors.requireLength("residual", residual, rows());
    Vectors.requireLength("tolerance", tolerance, rows());
    Vectors.requireLength("dx", dx, columns());
    Vectors.requireLength("dy", dy, rows());
  }
}
