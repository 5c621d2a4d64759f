/**
 * Multicommodity network flow. Describe a {@link org.sluice.flow.FlowProblem}, give it to a {@link
 * org.sluice.flow.FlowSolver}, and read the {@link org.sluice.flow.FlowSolution}. {@link
 * org.sluice.flow.FlowCheck} verifies an answer from any source. For origin-destination pairs, see
 * {@link org.sluice.flow.routing}, and for congestion {@link org.sluice.flow.traffic}.
 */
@NullMarked
package org.sluice.flow;

import org.jspecify.annotations.NullMarked;
