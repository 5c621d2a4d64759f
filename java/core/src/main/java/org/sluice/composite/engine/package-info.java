/**
 * What the composite methods share. A {@code Landscape} makes {@code Point}s, which keep their
 * products with the data. A {@code Scheme} steps from one to the next, and a {@code Pursuit} runs
 * it to a goal.
 */
@NullMarked
package org.sluice.composite.engine;

import org.jspecify.annotations.NullMarked;
