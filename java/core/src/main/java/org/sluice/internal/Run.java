package org.sluice.internal;

import java.time.Duration;
import org.sluice.Backend;

/** What a finished solve used: the part of a {@link org.sluice.Result} that is alike everywhere. */
public record Run(String method, Backend backend, int threads, int iterations, Duration elapsed) {}
