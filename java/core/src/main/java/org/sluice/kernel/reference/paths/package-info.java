/** The references of shortest paths, and of master problems over paths. */
@NullMarked
package org.sluice.kernel.reference.paths;

import org.jspecify.annotations.NullMarked;
