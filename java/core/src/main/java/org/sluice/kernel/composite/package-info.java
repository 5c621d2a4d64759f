/** The kernels of composite optimization: proximal maps, and products with a matrix of data. */
@NullMarked
package org.sluice.kernel.composite;

import org.jspecify.annotations.NullMarked;
