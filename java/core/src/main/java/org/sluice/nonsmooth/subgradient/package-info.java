/**
 * Subgradient methods, after Boyd and Mutapcic, <i>Subgradient methods</i>, and Nedić and
 * Bertsekas, <i>Incremental subgradient methods for nondifferentiable optimization</i>. They keep a
 * few vectors and take any domain that has a projection, but give only a few digits. Begin with
 * {@link org.sluice.nonsmooth.subgradient.SubgradientMethod}, or for a sum of many components with
 * {@link org.sluice.nonsmooth.subgradient.IncrementalSubgradient}. The default limit of each is
 * 10,000 iterations.
 */
@NullMarked
package org.sluice.nonsmooth.subgradient;

import org.jspecify.annotations.NullMarked;
