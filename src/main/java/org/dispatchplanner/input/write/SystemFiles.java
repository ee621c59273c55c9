package org.dispatchplanner.input.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispatchplanner.files.WholeFile;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.Messages;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.attribute.Resource;
import org.dispatchplanner.input.attribute.UnitAttribute;
import org.dispatchplanner.input.system.Fleet;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;

/** Writes systems and templates in the form that a file's name asks for. */
public final class SystemFiles {
  private static final String TEMPLATE = "template.yaml";
  private static final String FULL_TEMPLATE = "template-full.yaml";

  private SystemFiles() {}

  /** Reads the result back first, and writes nothing unless it is the same system. */
  public static void convert(Fleet fleet, Path target) throws IOException {
    LoadedSystem loaded = fleet.loaded();
    for (InputFile input : loaded.files()) {
      if (Files.exists(target) && Files.isSameFile(input.path(), target)) {
        throw new InputException(target.toString(), "this file is one of the inputs; name another");
      }
    }
    PowerSystem system = loaded.system();
    byte[] bytes =
        isYaml(target)
            ? YamlSystemWriter.text(system, fleet.hasDemand()).getBytes(StandardCharsets.UTF_8)
            : SystemWorkbook.bytes(
                system,
                target,
                fleet.hasDemand() ? SystemWorkbook.Content.SYSTEM : SystemWorkbook.Content.FLEET);
    Optional<String> fault = faultInReadingBack(system, InputFile.of(target, bytes));
    if (fault.isPresent()) {
      throw new InputException(
          target.toString(),
          "a workbook would not read back as the same system ("
              + fault.get()
              + "); rename whatever is called like a header, a total or a blank, or has spaces around its name, or write .yaml");
    }
    WholeFile.write(target, out -> out.write(bytes));
  }

  private static Optional<String> faultInReadingBack(PowerSystem system, InputFile written) {
    try {
      PowerSystem copy = withLabelsOf(system, SystemReader.read(written).system());
      return copy.equals(system)
          ? Optional.empty()
          : Optional.of(firstChanged(system, copy) + " would change");
    } catch (InputException e) {
      return Optional.of(e.problems().get(0).toString());
    }
  }

  private static String firstChanged(PowerSystem system, PowerSystem copy) {
    return Stream.concat(
            changed("unit", system.units(), copy.units(), Unit::name),
            Stream.<Resource<?>>of(
                    Resource.STORAGE, Resource.MARKETS, Resource.BUSES, Resource.LINES)
                .flatMap(kind -> changed(kind, system, copy)))
        .findFirst()
        .orElse("a setting");
  }

  private static <T> Stream<String> changed(
      Resource<T> kind, PowerSystem system, PowerSystem copy) {
    return changed(kind.noun(), kind.in().apply(system), kind.in().apply(copy), kind.name());
  }

  private static <T> Stream<String> changed(
      String noun, List<T> own, List<T> read, Function<T, String> name) {
    Set<T> kept = new HashSet<>(read);
    return own.stream()
        .filter(item -> !kept.contains(item))
        .map(item -> noun + " " + Problems.quote(name.apply(item)));
  }

  /** Cells are trimmed when read, and that changes nothing that a label says. */
  private static PowerSystem withLabelsOf(PowerSystem original, PowerSystem copy) {
    BinaryOperator<String> kept =
        (own, read) ->
            own.replaceAll("(?U)\\s", "").equals(read.replaceAll("(?U)\\s", "")) ? own : read;
    return copy.toBuilder()
        .name(kept.apply(original.name(), copy.name()))
        .source(kept.apply(original.source(), copy.source()))
        .build();
  }

  /** A small system that solves as it stands, with notes on how to fill it in. */
  public static void template(Path target, boolean full) throws IOException {
    byte[] yaml;
    try (InputStream in = SystemFiles.class.getResourceAsStream(full ? FULL_TEMPLATE : TEMPLATE)) {
      yaml =
          (new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
                  + attributeNotes(full))
              .getBytes(StandardCharsets.UTF_8);
    }
    byte[] bytes =
        isYaml(target)
            ? yaml
            : SystemWorkbook.bytes(
                SystemReader.read(InputFile.of(Path.of(TEMPLATE), yaml)).system(),
                target,
                SystemWorkbook.Content.TEMPLATE);
    WholeFile.write(target, out -> out.write(bytes));
  }

  private static String attributeNotes(boolean full) {
    String ofUnits =
        UnitAttribute.optional().stream()
            .filter(
                attribute -> (full && attribute != UnitAttribute.BUS) || !attribute.isAdvanced())
            .map(attribute -> note(attribute.label(), attribute.hint()))
            .collect(Collectors.joining("", "\n# What else a unit may have:\n", ""));
    return full ? ofUnits + notes(Resource.STORAGE) + notes(Resource.MARKETS) : ofUnits;
  }

  private static String notes(Resource<?> kind) {
    return kind.figures().stream()
        .map(figure -> note(figure.key(), figure.hint()))
        .collect(Collectors.joining("", "\n# What a " + kind.noun() + " may have:\n", ""));
  }

  private static String note(String key, String hint) {
    return Messages.of("#   %-20s %s\n", key, hint.replace("Blank", "Leave it out"));
  }

  private static boolean isYaml(Path target) {
    return switch (InputFile.extensionOf(target)) {
      case "yaml", "yml" -> true;
      case "xlsx", "xls" -> false;
      default ->
          throw new InputException(
              target.toString(), "the name does not say what to write; end it in .xlsx or .yaml");
    };
  }
}
