/** Penalized regression: its duality gap, and the Newton method on working sets. */
@NullMarked
package org.sluice.composite.regression;

import org.jspecify.annotations.NullMarked;
