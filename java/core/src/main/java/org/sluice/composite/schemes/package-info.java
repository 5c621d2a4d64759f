/** The iterations of the gradient methods, in their papers' symbols. */
@NullMarked
package org.sluice.composite.schemes;

import org.jspecify.annotations.NullMarked;
