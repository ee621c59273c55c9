package org.dispatchplanner.report.schedule;

import java.nio.file.Path;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.TableFile;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;

/** Reads a schedule for a system from whichever kind of file holds it. */
public final class ScheduleReader {
  private ScheduleReader() {}

  /**
   * Matches outputs to units by name, never by position.
   *
   * @param log gets the file, and any warnings
   * @throws InputException with everything that is wrong in the file
   */
  public static Schedule read(Path path, PowerSystem system, ReadingLog log) {
    InputFile file = log.open(path);
    return TableFile.isTable(file)
        ? ScheduleTables.read(path, system, log)
        : ResultFile.read(file, system, log);
  }
}
