/** Integer programs whose Lagrangian bound the command line finds, and their OR-Library files. */
@NullMarked
package org.sluice.io.bound;

import org.jspecify.annotations.NullMarked;
