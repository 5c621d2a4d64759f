/** The reference for {@link org.sluice.kernel.interior}. */
@NullMarked
package org.sluice.kernel.reference.interior;

import org.jspecify.annotations.NullMarked;
