/** A routing problem with its joint capacities relaxed, for any nonsmooth method. */
@NullMarked
package org.sluice.flow.relaxed;

import org.jspecify.annotations.NullMarked;
