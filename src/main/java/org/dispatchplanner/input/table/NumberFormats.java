package org.dispatchplanner.input.table;

import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format says about a number. */
final class NumberFormats {
  private NumberFormats() {}

  static Cell.Kind kindOf(int id, @Nullable String code) {
    String format =
        code != null ? code : Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
    boolean eastAsianDate = code == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    if (eastAsianDate || DateUtil.isADateFormat(id, format)) {
      return Cell.Kind.DATE;
    }
    return format.replaceAll("\"[^\"]*\"|[\\\\_*].", "").contains("%")
        ? Cell.Kind.PERCENT
        : Cell.Kind.NUMBER;
  }
}
