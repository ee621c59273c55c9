package org.dispatchplanner.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds units by the names that other tables use for them. */
public final class UnitNames<T> {
  private final Map<String, T> exact = new LinkedHashMap<>();
  private final Map<String, List<T>> loose = new HashMap<>();

  public UnitNames(List<T> units, Function<T, String> name) {
    for (T unit : units) {
      exact.putIfAbsent(name.apply(unit), unit);
      loose.computeIfAbsent(key(name.apply(unit)), key -> new ArrayList<>()).add(unit);
    }
  }

  /** Case, spaces and hyphens may differ, as long as only one unit fits. */
  public @Nullable T find(String name) {
    T unit = exact.get(name);
    List<T> alike = unit != null ? List.of(unit) : loose.getOrDefault(key(name), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** The unit that a header such as "G1 available (MW)" names. */
  public @Nullable T findInHeader(String name) {
    String withoutUnit = name.replaceFirst("(?i)[ _]*([(\\[][^(\\[]*[)\\]]|[kmg]w|%|pu)$", "");
    String bare =
        withoutUnit.replaceAll(
            "(?i)^avail(able|ability)?[ _:]+|[ _]+(avail(able|ability)?|forecast)$", "");
    return Stream.of(name, withoutUnit, bare)
        .map(this::find)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** What to tell a user whose name was not found. */
  public String remedy(String name) {
    return Spelling.suggest(name, exact.keySet(), "use the names in the table of units");
  }

  /** The gap in "1-11" stays, or it would be "11-1". */
  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_\\p{Pd}]+", " ")
        .replaceAll("(?<!\\d) | (?!\\d)", "");
  }
}
