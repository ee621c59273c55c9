package org.dispatchplanner.solve;

/** The options are impossible, or the chosen solver cannot take this case. The message says why. */
public final class UnsuitableOptionsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public UnsuitableOptionsException(String message) {
    super(message);
  }
}
