package org.dispatchplanner.input.fleet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.ValvePoint;
import org.jspecify.annotations.Nullable;

/** An equation, typed into one cell. */
final class CurveText {

  static final String WITH_POINT = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d++)?+";

  private static final String VARIABLE = "(?:p_?g?_?[i]?|x|mw|q|g)";
  private static final Pattern TERM =
      Pattern.compile(
          "\\G(?<sign>[-+]*+)(?<factor>"
              + WITH_POINT
              + ")?+\\*?(?<variable>"
              + VARIABLE
              + "(?:(?<squared>\\^2|\\*"
              + VARIABLE
              + ")|\\^1)?)?(?:\\*(?<after>"
              + WITH_POINT
              + "))?(?=[-+]|$)");
  private static final Pattern RIPPLE =
      Pattern.compile(
          "\\+(?:\\||abs\\()(-?"
              + WITH_POINT
              + ")\\*?sin\\((-?"
              + WITH_POINT
              + ")\\*?\\((?:p_?min-p|p-p_?min)\\)\\)[|)]$");

  private CurveText() {}

  static boolean looksLikeOne(String text) {
    return equation(text) != null || PairText.points(text) != null;
  }

  /** Such as "H(P) = 510 + 7.2P + 0.00142P²", in any order. Null for anything else. */
  static CostCurve.@Nullable Polynomial equation(String typed) {
    String text =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^[^=]*=", "")
            .replaceFirst("\\s[(\\[]?(\\p{Sc}|[a-z]+)/hr?[)\\]]?$", "")
            .replaceAll("[\u2212\u2013]", "-")
            .replaceAll("[·×⋅]", "*")
            .replace("²", "^2")
            .replace("**", "^")
            .replaceAll("(?<!\\d)\\s+|\\s+(?!\\d)", "")
            .replaceAll("\\*10\\^\\(?(-?\\d+)\\)?", "e$1");
    if (text.matches(".*[1-9]\\d{0,2},\\d{3}(?!\\d).*") && !text.matches(".*(?<!\\d)0,\\d.*")) {
      // 1,200 may be either; beside decimal points it can only be thousands.
      return text.contains(".") ? terms(text.replaceAll("(?<=\\d),(?=\\d{3}(?!\\d))", "")) : null;
    }
    return terms(text.contains(".") ? text : text.replace(',', '.'));
  }

  private static CostCurve.@Nullable Polynomial terms(String text) {
    Matcher ripple = RIPPLE.matcher(text);
    ValvePoint valve =
        ripple.find()
            ? new ValvePoint(
                Double.parseDouble(ripple.group(1)), Double.parseDouble(ripple.group(2)))
            : null;
    String smooth = withoutSubscript(ripple.replaceFirst(""));
    double[] terms = new double[3];
    Matcher term = TERM.matcher(smooth);
    int end = 0;
    while (end < smooth.length()
        && term.find()
        && (term.group("factor") != null || term.group("variable") != null)) {
      double sign = term.group("sign").chars().filter(c -> c == '-').count() % 2 == 0 ? 1 : -1;
      terms[term.group("variable") == null ? 0 : term.group("squared") == null ? 1 : 2] +=
          sign * factor(term, "factor") * factor(term, "after");
      end = term.end();
    }
    return end > 0 && end == smooth.length()
        ? new CostCurve.Polynomial(new Quadratic(terms[0], terms[1], terms[2]), valve)
        : null;
  }

  /** P2 is unit 2's output where P2^2 follows, and otherwise a square that lost its superscript. */
  private static String withoutSubscript(String text) {
    return text.matches(".*pg?_?\\d+\\^2.*")
        ? text.replaceAll("pg?_?\\d+", "p")
        : text.replaceAll("p2(?![\\d.])", "p^2");
  }

  private static double factor(Matcher term, String group) {
    return term.group(group) == null ? 1 : Double.parseDouble(term.group(group));
  }
}
