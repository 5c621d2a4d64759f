/**
 * Exact reductions of a flow problem, each with the way back for flows and for duals. Besides
 * making it smaller, they give each commodity the strict interior, primal and dual, that an
 * interior-point method needs. Start at {@link org.sluice.flow.presolve.Presolve}. Not exported.
 */
@NullMarked
package org.sluice.flow.presolve;

import org.jspecify.annotations.NullMarked;
