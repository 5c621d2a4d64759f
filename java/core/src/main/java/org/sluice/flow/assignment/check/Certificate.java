package org.sluice.flow.assignment.check;

import org.sluice.flow.Bottleneck;

/** A bottleneck, and the prices by arc from which it was proved. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Certificate(Bottleneck bottleneck, double[] prices) {}
