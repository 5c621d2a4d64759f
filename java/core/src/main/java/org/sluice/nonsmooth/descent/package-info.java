/**
 * The policies of Kiwiel, <i>Methods of Descent for Nondifferentiable Optimization</i>. In his
 * symbols, an offset is alpha, a distance s, a radius a, the predicted change v, and the aggregate
 * subgradient p. The settings are those of his chapter 8.
 */
@NullMarked
package org.sluice.nonsmooth.descent;

import org.jspecify.annotations.NullMarked;
