package org.sluice;

import org.jspecify.annotations.Nullable;

/** A {@link Backend} was asked for by name and can't be loaded. Nothing is substituted for it. */
public final class BackendUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a message that names the cause, and that cause if there is one. */
  public BackendUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
