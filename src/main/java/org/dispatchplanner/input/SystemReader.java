package org.dispatchplanner.input;

import java.nio.file.Path;
import org.dispatchplanner.input.draft.SystemDraft;

/** Reads a system from any file that the planner understands. */
public final class SystemReader {
  private SystemReader() {}

  public static LoadedSystem read(Path path) {
    return read(path, ReadOptions.NONE);
  }

  /** Throws {@link InputException} with every problem that the files hold. */
  public static LoadedSystem read(Path path, ReadOptions options) {
    ReadingLog log = new ReadingLog();
    SystemDraft draft = YamlSystemReader.read(log.open(path), log);
    if (options.timeZone() != null && draft.zone == null) {
      draft.zone = options.timeZone();
    }
    if (options.demand() instanceof Amount.Given given) {
      draft.demandMw = given.mw();
      draft.origins.set("demand_mw", "--demand");
      if (given.horizon() != null) {
        draft.setHorizon(given.horizon());
      }
    } else if (options.demand() instanceof Amount.InFile table) {
      throw new InputException(table.path().toString(), "tables are not read yet");
    }
    return log.loaded(draft.build(log.problems()));
  }
}
