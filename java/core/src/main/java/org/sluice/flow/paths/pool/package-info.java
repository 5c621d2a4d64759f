/**
 * The columns of path generation: each commodity's paths and flows, what they come to under the
 * goal, and the search for better ones. Not exported.
 */
@NullMarked
package org.sluice.flow.paths.pool;

import org.jspecify.annotations.NullMarked;
