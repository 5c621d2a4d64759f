/** The passes over all variables that an interior-point step makes between its solves. */
@NullMarked
package org.sluice.kernel.interior;

import org.jspecify.annotations.NullMarked;
