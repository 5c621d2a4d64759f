/** The options of a stored run: what a check must know to state the same problem again. */
@NullMarked
package org.sluice.io.result.options;

import org.jspecify.annotations.NullMarked;
