package org.sluice;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The assertion that an error names what was wrong. */
public final class Refusals {
  private Refusals() {}

  /** Asserts an {@link IllegalArgumentException} whose message starts with these words. */
  public static void assertRefused(String words, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageStartingWith(words + " ");
  }
}
