/** Convex sets on which a point is easy to project. */
@NullMarked
package org.sluice.prox;

import org.jspecify.annotations.NullMarked;
