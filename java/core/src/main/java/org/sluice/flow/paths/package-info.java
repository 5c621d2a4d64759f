/**
 * Dantzig-Wolfe decomposition of a routing problem into paths. Start at {@link
 * org.sluice.flow.paths.Generation}. Not exported.
 */
@NullMarked
package org.sluice.flow.paths;

import org.jspecify.annotations.NullMarked;
