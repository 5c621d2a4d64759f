package org.sluice;

import java.time.Duration;
import org.sluice.internal.Run;

/**
 * The part of a {@link Result} that tells what the solve used.
 *
 * <p>Only Sluice extends this class, which may gain methods.
 */
public abstract class AbstractResult implements Result {
  private final Run run;

  /**
   * For Sluice's own results: the argument's type is not exported.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor.
  protected AbstractResult(Run run) {
    this.run = run;
  }

  @Override
  public final int iterations() {
    return run.iterations();
  }

  @Override
  public final String method() {
    return run.method();
  }

  @Override
  public final Backend backend() {
    return run.backend();
  }

  @Override
  public final int threads() {
    return run.threads();
  }

  @Override
  public final Duration elapsed() {
    return run.elapsed();
  }
}
