package org.dispatchplanner.input;

import java.nio.file.Path;
import java.util.List;
import org.dispatchplanner.input.draft.SystemDraft;
import org.dispatchplanner.input.fleet.TableSystemReader;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.TableFile;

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

  /** A system that is in memory already, and needs no other file. */
  public static LoadedSystem read(InputFile file) {
    ReadingLog log = new ReadingLog();
    log.add(file);
    return log.loaded(draft(file.path(), ReadOptions.NONE, log).build(log.problems()));
  }

  /** For a caller that brings its own demand: a file that has none gets zeros. */
  public static LoadedSystem readFleet(Path path, ReadOptions options) {
    ReadingLog log = new ReadingLog();
    SystemDraft draft = draft(path, options, log);
    if (draft.demandMw == null) {
      draft.assumeNoDemand();
      log.note("The file gives no demand, so it stands at 0 MW; --demand gives one.");
    }
    return log.loaded(draft.build(log.problems()));
  }

  private static SystemDraft draft(Path path, ReadOptions options, ReadingLog log) {
    InputFile file = log.open(path);
    ColumnMap map = ColumnMap.read(options.columnMap(), log);
    SystemDraft draft;
    List<Grid> byPeriod = List.of();
    if (TableFile.isTable(file)) {
      draft = new SystemDraft(file);
      byPeriod =
          TableSystemReader.read(TableFile.read(path, log), draft, options.costOrder(), map, log);
    } else {
      draft =
          file.extension().equals("m")
              ? MatpowerReader.read(file, log)
              : YamlSystemReader.read(file, log);
    }
    new PeriodInputs(draft, options, map, log).read(byPeriod);
    return draft;
  }
}
