package org.dispatchplanner.page;

/** A request that is not served, with its HTTP status and what to tell the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
