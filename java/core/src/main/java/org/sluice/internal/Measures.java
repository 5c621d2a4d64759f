package org.sluice.internal;

/** The figures of a {@link org.sluice.Minimum}. */
public record Measures(
    double objective,
    double lowerBound,
    double infeasibility,
    double stationarity,
    long evaluations) {}
