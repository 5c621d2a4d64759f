/** Whole runs of the block methods, as programs that print a table. */
@NullMarked
package org.sluice.bench.blocks;

import org.jspecify.annotations.NullMarked;
