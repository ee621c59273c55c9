package org.dispatchplanner.input;

import java.io.Serializable;

/**
 * One mistake in a user's file.
 *
 * @param place the file, with the line or the sheet and cell where they are known
 * @param message the unit, the value and the remedy
 */
public record Problem(String place, String message) implements Serializable {
  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
