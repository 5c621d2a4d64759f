package org.sluice.cli.flags;

/** An option or setting whose value cannot be used. The message says what would be right. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Words the library's refusal, which starts with the option's name in camel case. */
  public static UsageException of(IllegalArgumentException refusal) {
    return new UsageException("--" + withHyphens(refusal));
  }

  /** The library's message, with its first word as the command line spells it. */
  static String withHyphens(IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage());
    StringBuilder word = new StringBuilder();
    int end = Math.max(0, message.indexOf(' '));
    for (int at = 0; at < end; at++) {
      char letter = message.charAt(at);
      word.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return word + message.substring(end);
  }

  public static void require(boolean holds, String option, String rule, Object value) {
    if (!holds) {
      throw new UsageException(option + " must be " + rule + ", but is " + value);
    }
  }

  /** Refuses an option that was given where it would have no effect. */
  public static void refuse(boolean misplaced, String option, String scope, String found) {
    if (misplaced) {
      throw new UsageException(option + " applies only to " + scope + ", but " + found);
    }
  }
}
