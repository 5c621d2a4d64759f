/** The network simplex beside other codes for min-cost flow. */
@NullMarked
package org.sluice.bench.flows;

import org.jspecify.annotations.NullMarked;
