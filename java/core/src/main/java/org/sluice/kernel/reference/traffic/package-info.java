/** The reference of {@link org.sluice.kernel.paths.PathFlows}. */
@NullMarked
package org.sluice.kernel.reference.traffic;

import org.jspecify.annotations.NullMarked;
