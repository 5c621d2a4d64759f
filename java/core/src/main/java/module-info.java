import org.jspecify.annotations.NullMarked;

/** Sluice's problems, solvers and results, with a pure-Java version of every kernel. */
@NullMarked
@SuppressWarnings("module") // The qualified exports name modules that are built after this one.
module org.sluice.core {
  requires static transitive org.jspecify;

  exports org.sluice;
  exports org.sluice.block;
  exports org.sluice.composite;
  exports org.sluice.composite.alternating;
  exports org.sluice.composite.fit;
  exports org.sluice.composite.gradient;
  exports org.sluice.constrained;
  exports org.sluice.flow;
  exports org.sluice.flow.routing;
  exports org.sluice.flow.traffic;
  exports org.sluice.linalg;
  exports org.sluice.nonsmooth;
  exports org.sluice.nonsmooth.bundle;
  exports org.sluice.nonsmooth.subgradient;
  exports org.sluice.prox;
  exports org.sluice.block.model to
      org.sluice.io;
  exports org.sluice.flow.forms to
      org.sluice.io;
  exports org.sluice.internal to
      org.sluice.bindings,
      org.sluice.io;
  exports org.sluice.kernel to
      org.sluice.bindings;
  exports org.sluice.kernel.bundle to
      org.sluice.bindings;
  exports org.sluice.kernel.composite to
      org.sluice.bindings,
      org.sluice.io;
  exports org.sluice.kernel.interior to
      org.sluice.bindings;
  exports org.sluice.kernel.paths to
      org.sluice.bindings;
  exports org.sluice.linalg.storage to
      org.sluice.io;

  uses org.sluice.kernel.KernelProvider;
}
