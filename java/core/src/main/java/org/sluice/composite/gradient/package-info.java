/**
 * Gradient methods for a smooth function plus a simple one. Begin with {@link
 * org.sluice.composite.gradient.Acgm}.
 */
@NullMarked
package org.sluice.composite.gradient;

import org.jspecify.annotations.NullMarked;
