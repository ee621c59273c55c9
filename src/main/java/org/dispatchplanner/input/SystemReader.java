package org.dispatchplanner.input;

import java.nio.file.Path;
import java.util.List;
import org.dispatchplanner.input.draft.SystemDraft;
import org.dispatchplanner.input.table.ColumnMap;

/** Reads a system from any file that the planner understands. */
public final class SystemReader {
  private SystemReader() {}

  public static LoadedSystem read(Path path) {
    return read(path, ReadOptions.NONE);
  }

  /** Throws {@link InputException} with every problem that the files hold. */
  public static LoadedSystem read(Path path, ReadOptions options) {
    ReadingLog log = new ReadingLog();
    return log.loaded(draft(path, options, log).build(log.problems()));
  }

  /** The same, for a caller that brings its own demand: a file that has none gets zeros. */
  public static LoadedSystem readFleet(Path path, ReadOptions options) {
    ReadingLog log = new ReadingLog();
    SystemDraft draft = draft(path, options, log);
    if (draft.demandMw == null) {
      draft.assumeNoDemand();
    }
    return log.loaded(draft.build(log.problems()));
  }

  private static SystemDraft draft(Path path, ReadOptions options, ReadingLog log) {
    InputFile file = log.open(path);
    ColumnMap map = ColumnMap.read(options.columnMap(), log);
    SystemDraft draft = YamlSystemReader.read(file, log);
    new PeriodInputs(draft, options, map, log).read(List.of());
    return draft;
  }
}
