package org.dispatchplanner.input.yaml;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.Spelling;
import org.dispatchplanner.model.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one YAML or JSON mapping. A wrong value is reported to the shared {@link Problems}
 * and replaced by NaN, null or an empty list, so that reading goes on and finds the next one.
 */
public final class YamlFields {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern INFINITY = Pattern.compile("\\+?\\.(?:inf|Inf|INF)");

  private final String file;
  private final YamlNode.Mapping mapping;
  private final String subject;
  private final Problems problems;

  private YamlFields(String file, YamlNode.Mapping mapping, String subject, Problems problems) {
    this.file = file;
    this.mapping = mapping;
    this.subject = subject;
    this.problems = problems;
  }

  /** The file's top level. Throws {@link InputException} when it is not YAML or JSON with keys. */
  public static YamlFields read(InputFile file, Problems problems) {
    String name = file.path().toString();
    YamlNode root = TreeParser.parse(name, file.text().content(), file.extension().equals("json"));
    if (root instanceof YamlNode.Mapping mapping) {
      return new YamlFields(name, mapping, "", problems);
    }
    throw Problems.refusal(
        place(name, root.line()),
        "the file holds %s; it should hold lines of the form key: value",
        root.shown());
  }

  static String place(String file, int line) {
    return file + ", line " + line;
  }

  /** The same keys, with messages that start with a subject such as "unit G1". */
  public YamlFields about(String subject) {
    return new YamlFields(file, mapping, subject + ": ", problems);
  }

  /** Stops at a {@code format} above {@code newest}, whose other keys may mean anything. */
  public void requireFormat(int newest) {
    double format = number("format", 1);
    if (format > newest) {
      throw Problems.refusal(
          place("format"),
          "the file is format %s, and this release reads up to format %s; use a newer release",
          Figures.exact(format),
          newest);
    }
    if (format < 1 || format % 1 > 0) {
      problem("format", "format is " + Figures.exact(format) + "; give " + newest);
    }
  }

  /** Reports every repeated key, and every key but these with the one probably meant. */
  public void allowOnly(List<String> known) {
    Map<String, Integer> lines = new HashMap<>();
    for (YamlNode.Entry entry : mapping.entries()) {
      String key = entry.key();
      Integer first = lines.putIfAbsent(key, entry.line());
      if (!known.contains(key)) {
        report(entry.line(), "unknown key " + Problems.quote(key) + "; " + remedy(key, known));
      } else if (first != null) {
        report(entry.line(), key + " is given twice, first on line " + first + "; keep one");
      }
    }
  }

  private static String remedy(String key, List<String> known) {
    if (NUMBER.matcher(key).matches()) {
      return "write decimals with a point, and thousands with no separator";
    }
    return key.contains(":")
        ? "put a space after the colon"
        : Spelling.suggest(key, known, "the keys here are " + String.join(", ", known));
  }

  public List<YamlNode.Entry> entries() {
    return mapping.entries();
  }

  /** Null when the key is absent or has no value. */
  public @Nullable YamlNode get(String key) {
    YamlNode.Entry entry = entry(key);
    return entry == null || entry.value().isNull() ? null : entry.value();
  }

  public boolean has(String key) {
    return get(key) != null;
  }

  /** Reports the key, with the remedy, when it is missing. */
  public boolean require(String key, String remedy) {
    if (!has(key)) {
      problem(key, key + " is missing; " + remedy);
    }
    return has(key);
  }

  /** The file and the key's line, or the mapping's line when the key is absent. */
  public String place(String key) {
    return place(file, lineOf(key));
  }

  public void problem(String key, String message) {
    report(lineOf(key), message);
  }

  public @Nullable String text(String key) {
    YamlNode node = get(key);
    return node == null ? null : text(node, key);
  }

  /** A value found below this mapping; {@code what} names it in messages. */
  public @Nullable String text(YamlNode node, String what) {
    if (node instanceof YamlNode.Scalar scalar && scalar.text() != null) {
      return scalar.text();
    }
    wrong(node, what, "give text, in quotes if it holds brackets or a colon");
    return null;
  }

  public double number(String key, double whenAbsent) {
    YamlNode node = get(key);
    return node == null ? whenAbsent : number(node, key);
  }

  /** YAML's {@code .inf} is infinity; NaN comes back only for a value that was reported. */
  public double number(YamlNode node, String what) {
    String text = node instanceof YamlNode.Scalar scalar ? scalar.text() : null;
    if (text != null && NUMBER.matcher(text).matches()) {
      // Adding 0 turns -0 into 0.
      return Double.parseDouble(text) + 0.0;
    }
    if (text != null && INFINITY.matcher(text).matches()) {
      return Double.POSITIVE_INFINITY;
    }
    wrong(node, what, "give a plain number, such as 12.5");
    return Double.NaN;
  }

  /** Null when the key is absent. */
  public @Nullable Double optionalNumber(String key) {
    return has(key) ? number(key, Double.NaN) : null;
  }

  /** The mappings in a key's list; any other item is reported. */
  public Stream<YamlFields> objects(String key) {
    return list(key).stream().flatMap(item -> Stream.ofNullable(fields(item, key)));
  }

  public List<YamlNode> list(String key) {
    YamlNode node = get(key);
    return node == null ? List.of() : list(node, key);
  }

  public List<YamlNode> list(YamlNode node, String what) {
    if (node instanceof YamlNode.Sequence sequence) {
      return sequence.items();
    }
    wrong(node, what, "give a list, in [brackets] or as lines that start with a dash");
    return List.of();
  }

  public double[] numbers(YamlNode node, String what) {
    List<YamlNode> items = list(node, what);
    double[] numbers = new double[items.size()];
    Arrays.setAll(numbers, k -> number(items.get(k), "value " + (k + 1) + " of " + what));
    return numbers;
  }

  /** The keys under a key; null when it is absent, or wrong and reported. */
  public @Nullable YamlFields fields(String key) {
    YamlNode node = get(key);
    return node == null ? null : fields(node, key);
  }

  public @Nullable YamlFields fields(YamlNode node, String what) {
    if (node instanceof YamlNode.Mapping inner) {
      return new YamlFields(file, inner, subject, problems);
    }
    wrong(node, what, "give keys with values, as in {key: value}");
    return null;
  }

  /** Reports "WHAT is VALUE; REMEDY" at the value's line. */
  public void wrong(YamlNode node, String what, String remedy) {
    report(node.line(), what + " is " + node.shown() + "; " + remedy);
  }

  private void report(int line, String message) {
    problems.add(place(file, line), subject + message);
  }

  private int lineOf(String key) {
    YamlNode.Entry entry = entry(key);
    return entry == null ? mapping.line() : entry.line();
  }

  private YamlNode.@Nullable Entry entry(String key) {
    for (YamlNode.Entry entry : mapping.entries()) {
      if (entry.key().equals(key)) {
        return entry;
      }
    }
    return null;
  }

  public boolean flag(YamlNode node, String key) {
    String text = text(node, key);
    if (text != null && !text.matches("(?i)true|false|yes|no|[01]")) {
      wrong(node, key, "give true or false");
    }
    return text != null && text.matches("(?i)true|yes|1");
  }
}
