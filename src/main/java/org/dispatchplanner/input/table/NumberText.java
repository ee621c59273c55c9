package org.dispatchplanner.input.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it, read both ways: with a decimal point and with a decimal comma. A
 * reading that the digits rule out is NaN.
 */
record NumberText(double withPoint, double withComma, Cell.Kind kind) {
  private static final int LONGEST = 64;
  private static final String MONEY = "(?:\\p{Sc}|USD|EUR|GBP|Rs\\.?)";
  private static final Pattern SHAPE =
      Pattern.compile(
          "'?(?<open>\\()?(?<sign>[-+])? ?(?:"
              + MONEY
              + " ?)?(?<inner>-)?"
              + "(?<digits>[.,]?\\d(?:[\\d.,' ]*[\\d.,])?)"
              + "(?:(?:[eE]| ?[x×*] ?10\\^?)(?<exponent>[-+]?\\d{1,3}))?"
              + "(?: ?"
              + MONEY
              + ")?(?<close>\\))?(?<trailing>-)?"
              + "(?: ?(?<percent>%)| ?(?<unit>(?:[kKMG]W|mw|kw)(?:/\\w+)?|/[kM]Wh|/h))?");
  private static final Pattern WITH_POINT = digits("\\.", ",");
  private static final Pattern WITH_COMMA = digits(",", "\\.");

  private static Pattern digits(String mark, String group) {
    String western = "[1-9]\\d{0,2}([' " + group + "])\\d{3}(?:\\1\\d{3})*";
    String indian = "[1-9]\\d?(?:" + group + "\\d\\d)+" + group + "\\d{3}";
    return Pattern.compile("(?:\\d*|" + western + "|" + indian + ")(?:" + mark + "\\d*)?");
  }

  /** Null for text that is no number either way. */
  static @Nullable NumberText parse(String text) {
    Matcher shape = text.length() > LONGEST ? null : SHAPE.matcher(ascii(text));
    if (shape == null || !shape.matches()) {
      return null;
    }
    boolean bracketed = shape.group("open") != null;
    long minuses =
        Stream.of(shape.group("sign"), shape.group("inner"), shape.group("trailing"))
                .filter("-"::equals)
                .count()
            + (bracketed ? 1 : 0);
    if (minuses > 1 || bracketed != (shape.group("close") != null)) {
      return null;
    }
    boolean percent = shape.group("percent") != null;
    int exponent = Integer.parseInt(Objects.requireNonNullElse(shape.group("exponent"), "0"));
    String sign = minuses == 1 ? "-" : "";
    String power = "e" + (percent ? exponent - 2 : exponent);
    double withPoint = read(sign, shape.group("digits"), power, WITH_POINT, '.');
    double withComma = read(sign, shape.group("digits"), power, WITH_COMMA, ',');
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      return null;
    }
    Cell.Kind plain = percent ? Cell.Kind.PERCENT : Cell.Kind.NUMBER;
    return new NumberText(
        withPoint, withComma, shape.group("unit") != null ? Cell.Kind.MEASURED : plain);
  }

  static String unitOf(String text) {
    Matcher shape = SHAPE.matcher(ascii(text));
    return shape.matches() ? shape.group("unit") : "";
  }

  private static double read(String sign, String digits, String power, Pattern form, char mark) {
    if (!form.matcher(digits).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder(sign);
    for (int k = 0; k < digits.length(); k++) {
      char c = digits.charAt(k);
      if (c == mark || Character.isDigit(c)) {
        plain.append(c == mark ? '.' : c);
      }
    }
    double value = Double.parseDouble(plain.append(power).toString());
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  /** Other scripts' digits, and typographers' minus signs and apostrophes. */
  private static String ascii(String text) {
    char[] chars = text.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      chars[k] =
          switch (chars[k]) {
            case '\u2212', '\u2013', '\u2010', '\u2011', '\uFF0D' -> '-';
            case '\u2019' -> '\'';
            case '\uFF0E' -> '.';
            default ->
                Character.isDigit(chars[k])
                    ? (char) ('0' + Character.digit(chars[k], 10))
                    : chars[k];
          };
    }
    return new String(chars);
  }

  /** Like 1,234 or 1.234. */
  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The only reading of a number that is not ambiguous. */
  double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }
}
