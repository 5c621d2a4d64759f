/** The step rules of subgradient methods, each with its state in one run. */
@NullMarked
package org.sluice.nonsmooth.steps;

import org.jspecify.annotations.NullMarked;
