package org.dispatchplanner.input;

import java.util.List;
import org.dispatchplanner.model.PowerSystem;

/**
 * A system, with the account of how it was read.
 *
 * @param warnings what every command shows: assumptions made, and data left out
 * @param columns how each column was read; empty for YAML
 * @param ignoredColumns the columns that were not used, each with the reason as its meaning
 * @param notes lesser remarks, for {@code check}
 * @param files every file that was read, the system's own first
 */
public record LoadedSystem(
    PowerSystem system,
    List<String> warnings,
    List<ColumnReading> columns,
    List<ColumnReading> ignoredColumns,
    List<String> notes,
    List<InputFile> files) {

  public LoadedSystem {
    warnings = List.copyOf(warnings);
    columns = List.copyOf(columns);
    ignoredColumns = List.copyOf(ignoredColumns);
    notes = List.copyOf(notes);
    files = List.copyOf(files);
  }

  /** A system that came from no file. */
  public static LoadedSystem of(PowerSystem system) {
    return new LoadedSystem(system, List.of(), List.of(), List.of(), List.of(), List.of());
  }
}
