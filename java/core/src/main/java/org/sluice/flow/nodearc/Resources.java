package org.sluice.flow.nodearc;

import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Kernels;

/**
 * What one solve works with.
 *
 * @param hybrid whether the preconditioner may go beyond the series
 */
public record Resources(
    Kernels kernels, Workers workers, Driver driver, boolean hybrid, int seriesOrder) {}
