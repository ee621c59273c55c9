package org.dispatchplanner.input.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Cell;
import org.jspecify.annotations.Nullable;

/** Lists of pairs, typed into one cell with decimal points or with decimal commas. */
final class PairText {
  record Pair(double first, double second) {}

  private static final String WITH_COMMA = "\\d++(?:,\\d++)?+(?:e[-+]?\\d++)?+";
  private static final String BETWEEN = "(?:[\\s,;|/&()\\[\\]{}]|and)";
  private static final Pattern FILLER = Pattern.compile(BETWEEN + "*+");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]|\\.\\.+");
  private static final Pattern POINT = pair("-?" + CurveText.WITH_POINT, "[,;:/@= ]");
  private static final Pattern POINT_WITH_COMMA = pair("-?" + WITH_COMMA, "[;:/@= ]");

  /** In a range, a dash is a minus only where it cannot be the divider. */
  private static final String MINUS = "(?:(?<=[\\[(]|, )-)?";

  private static final Pattern RANGE = pair(MINUS + CurveText.WITH_POINT, "(?:[-,;:/~ ]|to)");
  private static final Pattern RANGE_WITH_COMMA = pair(WITH_COMMA, "(?:[-;:/~ ]|to)");

  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\d,(?!\\d{3}(?!\\d))\\d|(?<!\\d)0,\\d|\\d{3},\\d");

  private PairText() {}

  private static Pattern pair(String number, String divider) {
    return Pattern.compile(
        "\\G" + BETWEEN + "*+(" + number + ") *" + divider + " *(" + number + ")(?=" + BETWEEN
            + "|$)");
  }

  /** Such as "(50, 610) (120, 1290)" or "50:610; 120:1290". Null for anything else. */
  static @Nullable List<Pair> points(String text) {
    List<Pair> withPoint = pairs(text, POINT);
    boolean rising =
        withPoint != null
            && IntStream.range(1, withPoint.size())
                .allMatch(k -> withPoint.get(k).first() > withPoint.get(k - 1).first());
    List<Pair> withComma = rising ? null : pairs(text, POINT_WITH_COMMA);
    return withComma != null ? withComma : withPoint;
  }

  /** Such as "[210, 240] [350, 380]" or "210-240; 350-380". Null for anything else. */
  static @Nullable List<Pair> ranges(String text, Cell cell, ReadingLog log) {
    List<Pair> withPoint = pairs(text, RANGE);
    // The commas of 1,000-1,050 may as well mark thousands.
    List<Pair> withComma =
        DECIMAL_COMMA.matcher(text).find() ? pairs(text, RANGE_WITH_COMMA) : null;
    if (withPoint == null || withComma == null || withPoint.equals(withComma)) {
      return withPoint != null ? withPoint : withComma;
    }
    if (withPoint.stream().anyMatch(pair -> pair.first() >= pair.second())) {
      return withComma;
    }
    log.warn(
        cell.place(),
        "the commas in %s were read as separators, not as decimal marks",
        Problems.quote(cell.text()));
    return withPoint;
  }

  private static @Nullable List<Pair> pairs(String typed, Pattern form) {
    String text = DASH.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll("-").replace("mw", "");
    Matcher pair = form.matcher(text);
    List<Pair> pairs = new ArrayList<>();
    int end = 0;
    while (pair.find()) {
      pairs.add(
          new Pair(
              Double.parseDouble(pair.group(1).replace(',', '.')),
              Double.parseDouble(pair.group(2).replace(',', '.'))));
      end = pair.end();
    }
    return end > 0 && FILLER.matcher(text.substring(end)).matches() ? pairs : null;
  }
}
