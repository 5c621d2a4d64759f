/**
 * What all solvers share: the {@link org.sluice.SolveOptions} that go in, the {@link
 * org.sluice.Progress} reported on the way, and the {@link org.sluice.Result} that comes out.
 */
@NullMarked
package org.sluice;

import org.jspecify.annotations.NullMarked;
