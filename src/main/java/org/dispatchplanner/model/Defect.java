package org.dispatchplanner.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One impossible value.
 *
 * @param unit the unit that it belongs to, or null for the system
 * @param field the key in a system file, such as {@code min_mw}
 * @param problem what is wrong, with the value
 * @param remedy what to change
 */
public record Defect(@Nullable String unit, String field, String problem, String remedy)
    implements Serializable {
  @Override
  public String toString() {
    return (unit == null ? "" : "unit " + unit + ": ") + problem + "; " + remedy;
  }
}
