package org.sluice.kernel;

import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.internal.Driver;
import org.sluice.internal.Run;
import org.sluice.internal.Workers;

/**
 * The clock, threads and kernels of one solve. Kernels are opened only if a method asks for them.
 */
public final class Session implements AutoCloseable {
  public final SolveOptions options;
  public final Driver driver;
  public final Workers workers;
  private @Nullable Kernels kernels;

  public Session(SolveOptions options, int iterationBudget) {
    this.options = options;
    driver = new Driver(options, iterationBudget);
    workers = new Workers(options.threads());
  }

  public Kernels kernels() {
    if (kernels == null) {
      kernels = Backends.open(options.backend(), options.threads());
      driver.watch(kernels::cancel);
    }
    return kernels;
  }

  public Run run(String method) {
    Backend backend = kernels == null ? Backend.JAVA : kernels.backend();
    return new Run(method, backend, options.threads(), driver.iterations(), driver.elapsed());
  }

  @Override
  public void close() {
    driver.close();
    workers.close();
    if (kernels != null) {
      kernels.close();
    }
  }
}
