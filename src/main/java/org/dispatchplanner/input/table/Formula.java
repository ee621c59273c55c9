package org.dispatchplanner.input.table;

import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.CellValue;

/**
 * A formula whose result the file does not hold, or holds without vouching for it.
 *
 * @param stored the number that the file gives as its result, or NaN
 */
record Formula(
    SheetBuilder sheet, int row, int column, String text, Cell.Kind kind, double stored) {

  /** Adds the result to the sheet, or else a cell that explains itself if it is ever needed. */
  void workOut(Supplier<CellValue> evaluation, boolean dates1904) {
    CellValue result;
    try {
      result = evaluation.get();
    } catch (RuntimeException | StackOverflowError e) {
      giveUp(dates1904);
      return;
    }
    switch (result.getCellType()) {
      case NUMERIC -> sheet.addNumber(row, column, result.getNumberValue(), kind, dates1904);
      case STRING -> sheet.addText(row, column, result.getStringValue());
      case BOOLEAN -> sheet.addText(row, column, result.formatAsString());
      default -> giveUp(dates1904);
    }
  }

  private void giveUp(boolean dates1904) {
    if (Double.isNaN(stored) || stored == 0) {
      sheet.add(
          sheet
              .at(row, column)
              .faulty(
                  "=" + text,
                  "this formula gives no value here, so open the workbook in Excel, mend it if it shows an error, and save it"));
    } else {
      sheet.addNumber(row, column, stored, kind, dates1904);
    }
  }
}
