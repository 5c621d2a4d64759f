package org.sluice.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a partition answers to a {@link Round}.
 *
 * @param changes how many its blocks have been through; if some are missing, there are no results
 */
record Reply<R>(int partition, int changes, List<R> results, @Nullable RuntimeException failure)
    implements Serializable {}
