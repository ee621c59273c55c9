package org.dispatchplanner.input.table;

import java.io.IOException;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Works out formulas with POI, in a scratch workbook that holds only the cells with values. Loading
 * the user's own would load every formatted empty row too.
 */
final class Recalculation {
  /** A named range. Its sheet is -1 when the name holds for the whole workbook. */
  record DefinedName(String name, int sheet, String refersTo) {}

  private final Workbook scratch;

  private Recalculation(Workbook scratch) {
    this.scratch = scratch;
  }

  static void run(
      List<SheetBuilder> sheets, List<DefinedName> names, List<Formula> formulas, boolean dates1904)
      throws IOException {
    try (Workbook scratch =
        fitsOldFormat(sheets, formulas) ? new HSSFWorkbook() : new XSSFWorkbook()) {
      Recalculation work = new Recalculation(scratch);
      sheets.forEach(sheet -> work.copyValues(sheet, dates1904));
      names.forEach(work::define);
      formulas.forEach(work::enter);
      FormulaEvaluator evaluator = scratch.getCreationHelper().createFormulaEvaluator();
      for (Formula formula : formulas) {
        formula.workOut(
            () -> evaluator.evaluate(work.cell(formula.sheet(), formula.row(), formula.column())),
            dates1904);
      }
    }
  }

  /** POI's model of the old format is several times faster. */
  private static boolean fitsOldFormat(List<SheetBuilder> sheets, List<Formula> formulas) {
    return sheets.stream()
            .flatMap(sheet -> sheet.cells().stream())
            .allMatch(cell -> fits(cell.row(), cell.column()))
        && formulas.stream()
            .allMatch(
                formula ->
                    fits(formula.row(), formula.column()) && !formula.text().contains("IFERROR"));
  }

  private static boolean fits(int row, int column) {
    return row < SpreadsheetVersion.EXCEL97.getMaxRows()
        && column < SpreadsheetVersion.EXCEL97.getMaxColumns();
  }

  private void copyValues(SheetBuilder sheet, boolean dates1904) {
    scratch.createSheet(sheet.name());
    for (Cell value : sheet.cells()) {
      var copy = cell(sheet, value.row(), value.column());
      boolean shifted =
          dates1904 && value.kind() == Cell.Kind.DATE && value.number() >= ExcelDates.FIRST_DATE;
      switch (value.kind()) {
        case TEXT -> copy.setCellValue(value.text());
        case FAULTY -> copy.setCellErrorValue(FormulaError.NA.getCode());
        default -> copy.setCellValue(value.number() - (shifted ? ExcelDates.DAYS_TO_1904 : 0));
      }
    }
  }

  private void define(DefinedName defined) {
    Name name = scratch.createName();
    try {
      name.setSheetIndex(defined.sheet());
      name.setNameName(defined.name());
      name.setRefersToFormula(defined.refersTo());
    } catch (RuntimeException e) {
      // Any formula that uses the name then fails, and says so in its own cell.
      scratch.removeName(name);
    }
  }

  private void enter(Formula formula) {
    var cell = cell(formula.sheet(), formula.row(), formula.column());
    try {
      cell.setCellFormula(formula.text());
    } catch (RuntimeException | StackOverflowError e) {
      cell.setCellErrorValue(FormulaError.NAME.getCode());
    }
  }

  private org.apache.poi.ss.usermodel.Cell cell(SheetBuilder sheet, int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, scratch.getSheet(sheet.name())), column);
  }
}
