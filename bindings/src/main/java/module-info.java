import org.jspecify.annotations.NullMarked;

/** The C++ kernels. Nothing is exported: the core module finds them as a service. */
@NullMarked
module org.sluice.bindings {
  requires org.bytedeco.javacpp;
  requires org.sluice.core;

  provides org.sluice.kernel.KernelProvider with
      org.sluice.bindings.NativeKernelProvider;
}
