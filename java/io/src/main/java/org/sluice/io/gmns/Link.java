package org.sluice.io.gmns;

import java.util.BitSet;
import org.sluice.flow.traffic.LinkCost;

/** One direction of a link, with the user classes that may not take it. */
record Link(
    String id, int tail, int head, LinkCost cost, double toll, double length, BitSet barred) {}
