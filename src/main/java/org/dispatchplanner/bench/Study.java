package org.dispatchplanner.bench;

import java.util.List;
import java.util.Locale;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.text.Numbers;

/**
 * The experiments behind some of a paper's tables.
 *
 * @param notes the settings, and the choices made where the paper is silent
 * @param paperRuns the runs that the paper makes of each experiment
 */
record Study(
    String title,
    List<String> notes,
    Measure measure,
    int paperRuns,
    List<Experiment> experiments) {

  /** What the figures are, and so how they are shown. */
  enum Measure {
    COST(Format.FOUR_DECIMALS),
    ERROR(Format.SCIENTIFIC),
    COUNT(Format.WHOLE);

    final Format format;

    Measure(Format format) {
      this.format = format;
    }

    String show(double value) {
      return switch (this) {
        case COST -> Numbers.fixed(value, 4);
        case ERROR -> value == 0 ? "0" : String.format(Locale.ROOT, "%.2e", value);
        case COUNT -> Numbers.fixed(value, 0);
      };
    }
  }
}
