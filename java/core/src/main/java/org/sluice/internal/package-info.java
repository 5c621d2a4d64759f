/** Plumbing for every solver: stopping and reporting, threads, exact sums. Not exported. */
@NullMarked
package org.sluice.internal;

import org.jspecify.annotations.NullMarked;
