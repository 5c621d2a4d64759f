/** Decomposition by alternating linearization, for two functions that each have a proximal map. */
@NullMarked
package org.sluice.composite.alternating;

import org.jspecify.annotations.NullMarked;
