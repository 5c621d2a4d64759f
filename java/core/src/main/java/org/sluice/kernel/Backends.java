package org.sluice.kernel;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.BackendUnavailableException;
import org.sluice.kernel.reference.ReferenceKernels;

/** Turns a {@link Backend} into its {@link Kernels}. */
public final class Backends {
  private static final Backends INSTALLED = new Backends(new InstalledProvider());

  private final KernelProvider natives;
  private final AtomicReference<@Nullable String> fallbackCause = new AtomicReference<>();

  Backends(KernelProvider natives) {
    this.natives = natives;
  }

  /**
   * Opens kernels that compute on at most {@code threads} threads. If the natives can't load,
   * {@link Backend#AUTO} gives pure Java, and the first time logs a warning to {@code org.sluice}.
   *
   * @throws BackendUnavailableException if a backend that was asked for by name can't load
   */
  public static Kernels open(Backend backend, int threads) {
    return INSTALLED.select(backend, threads);
  }

  /** Returns why {@link Backend#AUTO} fell back to pure Java, if it has. */
  public static Optional<String> fallbackCause() {
    return Optional.ofNullable(INSTALLED.fallbackCause.get());
  }

  Kernels select(Backend backend, int threads) {
    Sizes.requireBetween("threads", threads, 1, Integer.MAX_VALUE);
    return switch (backend) {
      case JAVA -> new ReferenceKernels(threads);
      case OPENBLAS, MKL -> natives.open(backend, threads);
      case AUTO -> nativesOrReference(threads);
    };
  }

  private Kernels nativesOrReference(int threads) {
    if (fallbackCause.get() == null) {
      try {
        return natives.open(Backend.OPENBLAS, threads);
      } catch (BackendUnavailableException e) {
        if (fallbackCause.compareAndSet(null, e.getMessage())) {
          System.getLogger("org.sluice")
              .log(Level.WARNING, "Using the slower pure-Java kernels: " + e.getMessage());
        }
      }
    }
    return new ReferenceKernels(threads);
  }

  /** The provider on the class path or module path, looked up at first use. */
  private static final class InstalledProvider implements KernelProvider {
    private volatile @Nullable KernelProvider found;

    @Override
    public Kernels open(Backend backend, int threads) {
      try {
        KernelProvider provider = found;
        if (provider == null) {
          provider = find();
          found = provider;
        }
        return provider.open(backend, threads);
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new BackendUnavailableException("the native kernels can't be linked: " + e, e);
      }
    }

    private static KernelProvider find() {
      for (KernelProvider provider :
          ServiceLoader.load(KernelProvider.class, Backends.class.getClassLoader())) {
        return provider;
      }
      throw new BackendUnavailableException(
          "the native kernels are not installed; add the dependency org.sluice:sluice", null);
    }
  }
}
