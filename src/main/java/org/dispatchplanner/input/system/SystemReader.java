package org.dispatchplanner.input.system;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.draft.SystemDraft;
import org.dispatchplanner.input.fleet.TableSystemReader;
import org.dispatchplanner.input.network.NetworkReader;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.TableFile;
import org.dispatchplanner.input.table.TableLayout;
import org.dispatchplanner.model.PowerSystem;

/** Reads a system from any file that the planner understands. */
public final class SystemReader {
  private SystemReader() {}

  public static LoadedSystem read(Path path) {
    return read(path, ReadOptions.NONE);
  }

  /** Throws {@link InputException} with every problem that the files hold. */
  public static LoadedSystem read(Path path, ReadOptions options) {
    return read(path, options, new ReadingLog());
  }

  /** The log says where the files come from, and keeps what was understood of those that fail. */
  public static LoadedSystem read(Path path, ReadOptions options, ReadingLog log) {
    return loaded(draft(path, options, log), log);
  }

  private static LoadedSystem loaded(SystemDraft draft, ReadingLog log) {
    PowerSystem system = draft.build(log.problems());
    draft.emissionCaveats.review(system, log);
    return log.loaded(system);
  }

  /** A system that is in memory already, and needs no other file and no demand. */
  public static LoadedSystem read(InputFile file) {
    return readFleet(file.path(), ReadOptions.NONE, new ReadingLog(List.of(file))).loaded();
  }

  /** For a caller that brings its own demand, or needs none. */
  public static Fleet readFleet(Path path, ReadOptions options) {
    return readFleet(path, options, new ReadingLog());
  }

  private static Fleet readFleet(Path path, ReadOptions options, ReadingLog log) {
    SystemDraft draft = draft(path, options, log);
    boolean hasDemand = draft.demandMw != null;
    if (!hasDemand && (draft.reserveIsShare || draft.reserveDownIsShare)) {
      log.warn(
          draft.origins.placeOf("reserve_mw"),
          "the reserve is a share of the demand, and there is none, so it is 0");
    }
    if (!hasDemand) {
      draft.assumeNoDemand();
      log.note("The file gives no demand, so it stands at 0 MW; --demand gives one.");
    }
    return new Fleet(
        loaded(draft, log),
        hasDemand,
        draft.currency,
        draft.units.stream().collect(Collectors.toMap(unit -> unit.name, unit -> unit.curveUnit)),
        draft.emissionCaveats);
  }

  /** A lone table of units has its network in files beside it, unless the user names others. */
  private static List<Path> moreTables(Path path, ReadOptions options, ReadingLog log) {
    if (!Boolean.TRUE.equals(options.network())
        || !InputFile.extensionOf(path).equals("csv")
        || !options.moreTables().isEmpty()) {
      return options.moreTables();
    }
    List<Path> beside = log.beside(path).stream().filter(SystemReader::isOfNetwork).toList();
    beside.forEach(
        file ->
            log.warn(
                file.toString(),
                "this file lies beside the units', and was read as part of the network"));
    return beside;
  }

  private static boolean isOfNetwork(Path file) {
    return String.valueOf(file.getFileName()).matches(NetworkReader.FILES);
  }

  private static SystemDraft draft(Path path, ReadOptions options, ReadingLog log) {
    InputFile file = log.open(path);
    ColumnMap map = ColumnMap.read(options.columnMap(), log);
    SystemDraft draft;
    List<Grid> byPeriod = List.of();
    if (TableFile.isTable(file)) {
      draft = new SystemDraft(file);
      List<Grid> sheets =
          Stream.concat(Stream.of(path), moreTables(path, options, log).stream())
              .flatMap(
                  each ->
                      TableFile.read(
                          each, each.equals(path) ? TableLayout.SYSTEM : "tables", map, log)
                          .stream())
              .toList();
      byPeriod = TableSystemReader.read(sheets, draft, options, map, log);
    } else if (!options.moreTables().isEmpty()) {
      throw Problems.refusal(
          "--tables",
          "%s is not in tables; convert it to a workbook, or add the figures to it",
          path);
    } else {
      draft =
          file.extension().equals("m")
              ? MatpowerReader.read(file, options, log)
              : YamlSystemReader.read(file, log);
      draft.overrule(options);
    }
    new PeriodInputs(draft, options, map, log).read(byPeriod);
    draft.takeDemandFromBuses();
    if (TableFile.isTable(file)) {
      new ResourcePeriods(draft, log).finish();
    }
    return draft;
  }
}
