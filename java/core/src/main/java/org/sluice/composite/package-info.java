/**
 * Minimizes a {@link org.sluice.composite.Smooth} function plus a simple one, or over a simple set.
 * The methods are in the package {@code gradient}; begin with {@code Acgm}. {@link
 * org.sluice.composite.ProjectedNewton} uses second derivatives too, over an orthant or simplices.
 */
@NullMarked
package org.sluice.composite;

import org.jspecify.annotations.NullMarked;
