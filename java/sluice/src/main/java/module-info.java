/**
 * All of Sluice: its solvers and its file formats. The native kernels are found as a service.
 *
 * <p>Start with {@link org.sluice.flow.routing.RoutingProblem} to route demands through a network,
 * or with {@link org.sluice.io.FlowFiles} to read one.
 */
module org.sluice {
  requires transitive org.sluice.core;
  requires transitive org.sluice.io;
}
