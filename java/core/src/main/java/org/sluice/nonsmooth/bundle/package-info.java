/**
 * Bundle methods, which minimize a model made of earlier linearizations near the best point. Use
 * {@link org.sluice.nonsmooth.bundle.ProximalBundle} for convex problems, and {@link
 * org.sluice.nonsmooth.bundle.DescentBundle} for others or for the algorithms of Kiwiel's book.
 */
@NullMarked
package org.sluice.nonsmooth.bundle;

import org.jspecify.annotations.NullMarked;
