/** The kernel of bundle methods: the quadratic program that finds their direction. */
@NullMarked
package org.sluice.kernel.bundle;

import org.jspecify.annotations.NullMarked;
