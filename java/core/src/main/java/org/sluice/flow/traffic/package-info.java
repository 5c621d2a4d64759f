/**
 * Congested networks, in which an arc's cost grows with its flow: traffic assignment, and routing
 * for least delay. Describe a {@link org.sluice.flow.traffic.TrafficProblem}, give it to a {@link
 * org.sluice.flow.traffic.TrafficSolver}, and read flows, routes and costs from the {@link
 * org.sluice.flow.traffic.TrafficSolution}. {@link org.sluice.flow.traffic.TrafficCheck} verifies
 * an answer from any source.
 *
 * <p>Units are the user's own. Demands, capacities and flows must be of one period, such as an
 * hour. Costs are in the unit of the arcs' times, into which a {@link
 * org.sluice.flow.traffic.UserClass} turns tolls and lengths.
 */
@NullMarked
package org.sluice.flow.traffic;

import org.jspecify.annotations.NullMarked;
