package org.dispatchplanner.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dispatchplanner.input.Amount;
import org.dispatchplanner.input.Amounts;
import org.dispatchplanner.input.CostOrder;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.Messages;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.TimeZones;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.input.table.ColumnMap;
import org.jspecify.annotations.Nullable;

/** A tab's files and choices, as the readers take them and as the command line would give them. */
final class Inputs {
  static final String MAPPING_FILE = "columns.yaml";

  private final Map<InputFile, Role> files = new LinkedHashMap<>();
  private final List<String> arguments = new ArrayList<>();
  private final ColumnMap map;
  private final Path system;
  private final ReadOptions options;

  /** Throws {@link InputException} for choices that cannot stand. */
  Inputs(Choices choices, Uploads uploads) {
    choices.files().forEach(given -> files.put(uploads.get(given.id()), given.role()));
    this.map =
        mapIn(
            InputFile.of(
                Path.of("choices.json"),
                choices.mapping().toString().getBytes(StandardCharsets.UTF_8)));
    if (!map.meanings().isEmpty() || !map.tables().isEmpty()) {
      // The very file that downloads is the one that is read.
      files.put(
          InputFile.of(Path.of(MAPPING_FILE), map.text().getBytes(StandardCharsets.UTF_8)),
          Role.COLUMNS);
    }
    if (files.keySet().stream().map(InputFile::path).distinct().count() < files.size()) {
      throw new InputException("", "two files have the same name; rename one");
    }
    this.system =
        only(Role.SYSTEM)
            .orElseThrow(
                () ->
                    new InputException(
                        "", "no file is given as the fleet; add one, or choose which it is"));
    arguments.add(argument(system));
    this.options =
        ReadOptions.NONE
            .withDemand(amount(Role.DEMAND, choices.demand()))
            .withReserve(amount(Role.RESERVE, choices.reserve()))
            .withMoreAvailability(given(Role.AVAILABILITY))
            .withMoreTables(given(Role.TABLES))
            .withColumnMap(only(Role.COLUMNS).isEmpty() ? null : given(Role.COLUMNS).get(0))
            .withTimeZone(
                option("--time-zone", choices.timeZone(), TimeZones::parse, TimeZones::remedy))
            .withCostOrder(
                option(
                    "--cost-order",
                    choices.costOrder(),
                    CostOrder::ofLabel,
                    text -> "choose one of the two"))
            .withCommitment(flag("commit", choices.commitment()))
            .withNetwork(flag("network", choices.network()));
  }

  static ColumnMap mapIn(InputFile file) {
    return ColumnMap.read(file.path(), new ReadingLog(List.of(file)));
  }

  private List<Path> paths(Role role) {
    return files.entrySet().stream()
        .filter(file -> file.getValue() == role)
        .map(file -> file.getKey().path())
        .toList();
  }

  private Optional<Path> only(Role role) {
    if (paths(role).size() > 1) {
      throw Problems.refusal(
          "",
          "%s are each given as the %s; choose what each holds, or remove one",
          Messages.listed(paths(role).stream().map(Path::toString).toList()),
          role == Role.SYSTEM ? "fleet" : role.id());
    }
    return paths(role).stream().findFirst();
  }

  private List<Path> given(Role role) {
    paths(role).forEach(path -> arguments.addAll(List.of("--" + role.id(), argument(path))));
    return paths(role);
  }

  /** A file called 500, or -x, must not pass for a figure or an option. */
  private static String argument(Path path) {
    String name = path.toString();
    return name.startsWith("-") || Amounts.parse(name).isPresent() ? "./" + name : name;
  }

  private @Nullable Amount amount(Role role, String typed) {
    return only(role).isPresent()
        ? new Amount.InFile(given(role).get(0))
        : option(
            "--" + role.id(),
            typed,
            Amounts::parse,
            text -> "give a plain number of MW, such as 777.1");
  }

  private <T> @Nullable T option(
      String name,
      String typed,
      Function<String, Optional<T>> parser,
      UnaryOperator<String> remedy) {
    String text = typed.strip();
    if (text.isEmpty()) {
      return null;
    }
    arguments.addAll(List.of(name, text));
    return parser
        .apply(text)
        .orElseThrow(
            () ->
                Problems.refusal(
                    name, "%s is not understood; %s", Problems.quote(text), remedy.apply(text)));
  }

  private @Nullable Boolean flag(String name, String position) {
    if (position.isEmpty()) {
      return null;
    }
    boolean on = position.equals("on");
    arguments.add((on ? "--" : "--no-") + name);
    return on;
  }

  Map<InputFile, Role> files() {
    return files;
  }

  ColumnMap map() {
    return map;
  }

  List<String> arguments() {
    return arguments;
  }

  /** It knows these files, and never looks on the disk. */
  ReadingLog newLog() {
    return new ReadingLog(List.copyOf(files.keySet()));
  }

  LoadedSystem read(ReadingLog log) {
    return SystemReader.read(system, options, log);
  }
}
