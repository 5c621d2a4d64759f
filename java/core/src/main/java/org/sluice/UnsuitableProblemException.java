package org.sluice;

/** A method was asked to solve a valid problem to which it doesn't apply. The message says why. */
public final class UnsuitableProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes the exception, with the reason. */
  public UnsuitableProblemException(String message) {
    super(message);
  }
}
