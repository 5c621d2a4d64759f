package org.sluice.internal;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function that an exported class lends to Sluice's other packages. Java has no access between
 * "this package" and "everyone", so a public method would be a promise to users too. The class
 * calls {@link #lend} in its static initializer.
 */
public final class Loan<T, R> {
  private final Class<?> lender;
  private volatile @Nullable Function<T, R> function;

  public Loan(Class<?> lender) {
    this.lender = lender;
  }

  public void lend(Function<T, R> lent) {
    function = lent;
  }

  public R apply(T argument) {
    if (function == null) {
      try {
        MethodHandles.lookup().ensureInitialized(lender);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(lender + " must be public", e);
      }
    }
    return requireNonNull(function, lender::getName).apply(argument);
  }
}
