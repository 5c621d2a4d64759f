package org.sluice.nonsmooth.loop;

/** Where a search ends. The centre moves by a share of the direction, which is 0 in a null step. */
public record Step(Trial centre, Trial trial, double share) {
  public boolean isSerious() {
    return share > 0;
  }
}
