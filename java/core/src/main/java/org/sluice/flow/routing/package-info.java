/**
 * Routing origin-destination pairs through a network with joint capacities. Describe a {@link
 * org.sluice.flow.routing.RoutingProblem}, give it to a {@link
 * org.sluice.flow.routing.RoutingSolver}, and read each pair's routes from the {@link
 * org.sluice.flow.routing.RoutingSolution}. {@link org.sluice.flow.routing.RoutingCheck} verifies
 * an answer from any source.
 */
@NullMarked
package org.sluice.flow.routing;

import org.jspecify.annotations.NullMarked;
