/** Primal partitioning, after Castro and Nabona, and its network simplex. Not exported. */
@NullMarked
package org.sluice.block.simplex;

import org.jspecify.annotations.NullMarked;
