package org.sluice.block.split;

/**
 * What a splitting of De Leone, Meyer and Kontogiorgis keeps near its last value: a block's
 * <i>activities</i> x, its <i>resources</i> w, which stand for D x, or both.
 */
public enum Kind {
  AP(true, false),
  RP(false, true),
  ARP(true, true);

  final boolean holdsActivities;
  final boolean holdsResources;

  Kind(boolean holdsActivities, boolean holdsResources) {
    this.holdsActivities = holdsActivities;
    this.holdsResources = holdsResources;
  }
}
