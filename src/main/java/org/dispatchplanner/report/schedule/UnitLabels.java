package org.dispatchplanner.report.schedule;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;

/** Finds the unit that a label stands for, with a unit of measure such as "(MW)" or without. */
final class UnitLabels {
  static final int NONE = -1;

  private static final Pattern TRAILING_MEASURE =
      Pattern.compile("(?i)([ _]output)?[ _,(\\[]+[kmg]wh?[)\\]]?$");

  private final List<String> names;
  private final UnitNames<Integer> indices;

  UnitLabels(PowerSystem system) {
    this.names = system.units().stream().map(Unit::name).toList();
    this.indices =
        new UnitNames<>(
            IntStream.range(0, names.size()).boxed().toList(), unit -> names.get(unit).strip());
  }

  List<String> all() {
    return names;
  }

  int unitNamed(String label) {
    return bare(isName(label) ? label : TRAILING_MEASURE.matcher(label).replaceFirst(""));
  }

  /** Whether the label is a unit's name and nothing more. */
  boolean isName(String label) {
    return bare(label) != NONE;
  }

  private int bare(String label) {
    return Objects.requireNonNullElse(indices.find(label.strip()), NONE);
  }

  /** How many different units these labels name. */
  long countIn(Stream<String> labels) {
    return labels.mapToInt(this::unitNamed).filter(unit -> unit != NONE).distinct().count();
  }
}
