package org.dispatchplanner.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.ReadingLog;

/** Reads the workbooks of Excel 97 to 2003. */
final class XlsReader {
  private final HSSFWorkbook workbook;
  private final FormulaEvaluator evaluator;

  private XlsReader(HSSFWorkbook workbook) {
    this.workbook = workbook;
    this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  static List<Grid> read(InputFile file, ReadingLog log) {
    String place = file.path().toString();
    try (POIFSFileSystem container = new POIFSFileSystem(file.open())) {
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw passwordProtected(place);
      }
      try (HSSFWorkbook workbook = new HSSFWorkbook(container)) {
        return new XlsReader(workbook).sheets(file, log);
      }
    } catch (InputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw passwordProtected(place);
    } catch (OldExcelFormatException e) {
      throw new InputException(place, "the workbook is from Excel 95 or earlier; save it as .xlsx");
    } catch (IOException | RuntimeException e) {
      // POI meets damage with unchecked exceptions of many kinds.
      throw TableFile.damaged(place);
    }
  }

  private static InputException passwordProtected(String place) {
    return new InputException(
        place, "the workbook is password-protected; save a copy without the password");
  }

  private List<Grid> sheets(InputFile file, ReadingLog log) {
    List<Grid> grids = new ArrayList<>();
    for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
      Sheet source = workbook.getSheetAt(index);
      SheetBuilder sheet = SheetBuilder.inWorkbook(file, source.getSheetName());
      for (Row row : source) {
        if (row.getZeroHeight()) {
          sheet.hideRow(row.getRowNum());
        }
        row.forEach(cell -> copy(cell, sheet));
      }
      for (CellRangeAddress range : source.getMergedRegions()) {
        sheet.merge(
            new SheetBuilder.Merge(
                range.getFirstRow(),
                range.getLastRow(),
                range.getFirstColumn(),
                range.getLastColumn()));
      }
      TableFile.addUnlessHidden(
          sheet, workbook.getSheetVisibility(index) != SheetVisibility.VISIBLE, grids, log);
    }
    return grids;
  }

  private void copy(org.apache.poi.ss.usermodel.Cell cell, SheetBuilder sheet) {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    CellStyle style = cell.getCellStyle();
    Cell.Kind kind = NumberFormats.kindOf(style.getDataFormat(), style.getDataFormatString());
    boolean dates1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
    boolean isFormula = cell.getCellType() == CellType.FORMULA;
    CellType type = isFormula ? cell.getCachedFormulaResultType() : cell.getCellType();
    // Programs that write formulas without working them out store 0 or nothing as the result.
    boolean looksUnworked =
        isFormula
            && ((type == CellType.NUMERIC && cell.getNumericCellValue() == 0)
                || (type == CellType.STRING && cell.getStringCellValue().isEmpty()));
    if (looksUnworked) {
      new Formula(sheet, row, column, cell.getCellFormula(), kind, Double.NaN)
          .workOut(() -> evaluator.evaluate(cell), dates1904);
      return;
    }
    switch (type) {
      case NUMERIC -> sheet.addNumber(row, column, cell.getNumericCellValue(), kind, dates1904);
      case STRING -> sheet.addText(row, column, cell.getStringCellValue());
      case BOOLEAN -> sheet.addText(row, column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR ->
          sheet.addError(row, column, FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> {}
    }
  }
}
