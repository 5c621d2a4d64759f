package org.sluice.io.structure;

/** A valid program in which no multicommodity flow was found. The message names the misfit. */
public final class NotAFlowException extends Exception {
  private static final long serialVersionUID = 1L;

  NotAFlowException(String misfit) {
    super(misfit);
  }
}
