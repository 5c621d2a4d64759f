/** The kernels of composite optimization in pure Java. */
@NullMarked
package org.sluice.kernel.reference.composite;

import org.jspecify.annotations.NullMarked;
