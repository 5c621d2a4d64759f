/**
 * Gradient methods for a smooth function plus a simple one. Begin with {@link
 * org.sluice.composite.gradient.Acgm}. Each is a {@link org.sluice.composite.CompositeMethod},
 * which says how to run it and when it ends. A <i>Lipschitz constant</i> here bounds how fast the
 * smooth function's gradient changes, and its inverse is a safe step size.
 */
@NullMarked
package org.sluice.composite.gradient;

import org.jspecify.annotations.NullMarked;
