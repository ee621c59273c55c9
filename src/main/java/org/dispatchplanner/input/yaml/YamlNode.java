package org.dispatchplanner.input.yaml;

import java.util.List;
import org.dispatchplanner.input.Problems;
import org.jspecify.annotations.Nullable;

/** A value in a YAML or JSON file, with its line. {@link YamlFields} reads it with messages. */
public sealed interface YamlNode {
  /** Counted from 1. */
  int line();

  /** Text or a number, as it was written. The text is null for {@code null} or no value at all. */
  record Scalar(int line, @Nullable String text) implements YamlNode {}

  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  /** In the file's order, with any repeated keys. */
  record Mapping(int line, List<Entry> entries) implements YamlNode {}

  record Entry(int line, String key, YamlNode value) {}

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.text() == null;
  }

  /** The value as a message shows it. */
  default String shown() {
    if (this instanceof Scalar scalar) {
      return scalar.text() == null ? "empty" : Problems.quote(scalar.text());
    }
    return this instanceof Sequence list
        ? "a list of " + list.items().size() + " value(s)"
        : "a set of keys";
  }
}
