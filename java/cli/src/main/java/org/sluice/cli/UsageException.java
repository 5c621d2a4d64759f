package org.sluice.cli;

/** An option or setting whose value cannot be used. The message says what would be right. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }

  static void require(boolean holds, String option, String rule, Object value) {
    if (!holds) {
      throw new UsageException(option + " must be " + rule + ", but is " + value);
    }
  }

  /** Refuses an option that was given where it would have no effect. */
  static void refuse(boolean misplaced, String option, String scope, String found) {
    if (misplaced) {
      throw new UsageException(option + " applies only to " + scope + ", but " + found);
    }
  }
}
