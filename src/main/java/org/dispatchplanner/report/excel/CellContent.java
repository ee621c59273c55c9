package org.dispatchplanner.report.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.dispatchplanner.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What one cell holds, and how it looks. Text is never taken for a formula. */
public final class CellContent {
  public static final CellContent EMPTY = text("");

  private static final LocalDateTime EXCEL_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double SECONDS_IN_A_DAY = 86_400;
  private static final int MOST_CHARACTERS = 32_000;
  private static final MathContext GENERAL_DIGITS = new MathContext(10);

  private final String text;
  private final double number;
  private final @Nullable String formula;
  private final Format format;
  private final Look look;

  private CellContent(
      String text, double number, @Nullable String formula, Format format, Look look) {
    this.text = text;
    this.number = number;
    this.formula = formula;
    this.format = format;
    this.look = look;
  }

  public static CellContent text(String text) {
    String kept = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) : text;
    return new CellContent(kept, Double.NaN, null, Format.TEXT, Look.BODY);
  }

  /** Blank for null, and for a number that is not finite. */
  public static CellContent number(@Nullable Number value, Format format) {
    return new CellContent(
        "", value == null ? Double.NaN : value.doubleValue(), null, format, Look.BODY);
  }

  /** A real date, in one of the formats for dates and times. */
  public static CellContent time(LocalDateTime time, Format format) {
    return number(ChronoUnit.SECONDS.between(EXCEL_EPOCH, time) / SECONDS_IN_A_DAY, format);
  }

  /**
   * A formula with its value, so that a reader which does not calculate shows it too.
   *
   * @param formula without the equals sign, and never made from users' text
   */
  public static CellContent formula(String formula, double value, Format format) {
    return new CellContent("", value, formula, format, Look.BODY);
  }

  public CellContent as(Look look) {
    return new CellContent(text, number, formula, format, look);
  }

  /** Text that lines up with a column of numbers. */
  public CellContent alignedRight() {
    return new CellContent(
        text, number, formula, format == Format.TEXT ? Format.GENERAL : format, look);
  }

  /** Not finite for text or a blank. */
  public double value() {
    return number;
  }

  public boolean isNumber() {
    return Double.isFinite(number);
  }

  String shownText() {
    return text;
  }

  @Nullable String formulaText() {
    return formula;
  }

  Format format() {
    return format;
  }

  Look look() {
    return look;
  }

  /** The value as Excel shows it. */
  String shown() {
    if (!isNumber()) {
      return text;
    }
    return switch (format) {
      case TEXT, GENERAL ->
          new BigDecimal(number, GENERAL_DIGITS).stripTrailingZeros().toPlainString();
      case PERCENT, FINE_PERCENT -> Numbers.fixed(100 * number, format.decimals()) + "%";
      case SCIENTIFIC -> String.format(Locale.ROOT, "%.2E", number);
      case DATE -> time().toLocalDate().toString();
      case DATE_TIME ->
          time().toLocalDate() + " " + time().toLocalTime().truncatedTo(ChronoUnit.MINUTES);
      case TIME -> time().toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
      default -> Numbers.fixed(number, format.decimals());
    };
  }

  private LocalDateTime time() {
    return EXCEL_EPOCH.plusSeconds(Math.round(number * SECONDS_IN_A_DAY));
  }
}
