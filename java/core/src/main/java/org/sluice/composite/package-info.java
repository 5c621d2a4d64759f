/**
 * Minimizes a {@link org.sluice.composite.Smooth} function plus a <i>simple</i> one, which is a
 * {@link org.sluice.prox.Prox}, or over a simple set. The methods are in {@link
 * org.sluice.composite.gradient}; begin with {@link org.sluice.composite.gradient.Acgm}. {@link
 * org.sluice.composite.ProjectedNewton} uses second derivatives too, over an orthant or simplices.
 */
@NullMarked
package org.sluice.composite;

import org.jspecify.annotations.NullMarked;
