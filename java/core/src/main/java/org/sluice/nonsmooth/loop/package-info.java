/**
 * The one loop of all bundle methods, {@code BundleLoop}, and the roles that its policies fill: the
 * {@code Merit} that is to fall, the {@code Control} of the direction, the {@code LineSearch} and
 * the {@code Compression}.
 */
@NullMarked
package org.sluice.nonsmooth.loop;

import org.jspecify.annotations.NullMarked;
