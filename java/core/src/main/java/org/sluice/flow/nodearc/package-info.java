/**
 * The interior-point method on the node-arc form. Start at {@link
 * org.sluice.flow.nodearc.NodeArcSolve}. Not exported.
 */
@NullMarked
package org.sluice.flow.nodearc;

import org.jspecify.annotations.NullMarked;
