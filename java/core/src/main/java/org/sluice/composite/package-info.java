/**
 * Methods that minimize a {@link org.sluice.composite.Smooth} function over a simple set, and need
 * only its values and derivatives. {@link org.sluice.composite.ProjectedNewton} takes an orthant or
 * a product of simplices.
 */
@NullMarked
package org.sluice.composite;

import org.jspecify.annotations.NullMarked;
