/** The direction of a bundle method in pure Java. */
@NullMarked
package org.sluice.kernel.reference.bundle;

import org.jspecify.annotations.NullMarked;
