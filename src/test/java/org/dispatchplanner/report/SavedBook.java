package org.dispatchplanner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumVal;

/** A workbook read back from its file, by labels, as a person would. */
public record SavedBook(XSSFWorkbook workbook) {
  private static final String CHART_NAMESPACE =
      "declare namespace c='http://schemas.openxmlformats.org/drawingml/2006/chart' ";

  public static SavedBook open(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new SavedBook(new XSSFWorkbook(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> sheetNames() {
    return sheets().map(Sheet::getSheetName).toList();
  }

  private Stream<XSSFSheet> sheets() {
    return IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt);
  }

  public Stream<Cell> cells(String sheet) {
    return StreamSupport.stream(workbook.getSheet(sheet).spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
  }

  public List<String> texts(String sheet) {
    return cells(sheet)
        .filter(cell -> cell.getCellType() == CellType.STRING)
        .map(Cell::getStringCellValue)
        .toList();
  }

  public Cell find(String sheet, String label) {
    return cells(sheet)
        .filter(
            cell ->
                cell.getCellType() == CellType.STRING && cell.getStringCellValue().equals(label))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("no '" + label + "' on " + sheet + ": " + texts(sheet)));
  }

  /** The cell so many rows below a label and so many columns to its right. */
  public Cell near(String sheet, String label, int down, int right) {
    Cell found = find(sheet, label);
    return found
        .getSheet()
        .getRow(found.getRowIndex() + down)
        .getCell(found.getColumnIndex() + right);
  }

  public double beside(String sheet, String label) {
    return near(sheet, label, 0, 1).getNumericCellValue();
  }

  public double[] below(String sheet, String header, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(row -> near(sheet, header, row, 0).getNumericCellValue())
        .toArray();
  }

  public List<XSSFChart> charts() {
    return sheets()
        .filter(sheet -> sheet.getDrawingPatriarch() != null)
        .flatMap(sheet -> sheet.getDrawingPatriarch().getCharts().stream())
        .toList();
  }

  /**
   * What every workbook must pass: the file format's schemas, and stored values that match their
   * sources.
   */
  public SavedBook assertSound() {
    FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    sheetNames().stream()
        .flatMap(this::cells)
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .forEach(
            cell ->
                assertThat(evaluator.evaluate(cell).getNumberValue())
                    .as(cell.getCellFormula())
                    .isCloseTo(cell.getNumericCellValue(), within(1e-7)));
    assertValid(workbook.getCTWorkbook());
    assertValid(workbook.getStylesSource().getCTStylesheet());
    sheets().forEach(sheet -> assertValid(sheet.getCTWorksheet()));
    for (XSSFChart chart : charts()) {
      assertValid(chart.getCTChartSpace());
      XmlObject[] references = chart.getCTChartSpace().selectPath(CHART_NAMESPACE + ".//c:numRef");
      assertThat(references).isNotEmpty();
      Arrays.stream(references).forEach(reference -> assertTiedToCells((CTNumRef) reference));
    }
    return this;
  }

  private static void assertValid(XmlObject part) {
    List<XmlError> errors = new ArrayList<>();
    part.validate(new XmlOptions().setErrorListener(errors));
    // Excel itself writes xml:space, which its published schema leaves out.
    assertThat(
            errors.stream()
                .map(XmlError::getMessage)
                .filter(message -> !message.contains("space@")))
        .isEmpty();
  }

  private void assertTiedToCells(CTNumRef reference) {
    CellReference[] cells =
        new AreaReference(reference.getF(), SpreadsheetVersion.EXCEL2007).getAllReferencedCells();
    assertThat(reference.getNumCache().getPtCount().getVal()).isEqualTo(cells.length);
    for (CTNumVal point : reference.getNumCache().getPtList()) {
      CellReference at = cells[(int) point.getIdx()];
      Row row = workbook.getSheet(at.getSheetName()).getRow(at.getRow());
      assertThat(Double.parseDouble(point.getV()))
          .isEqualTo(row.getCell(at.getCol()).getNumericCellValue());
    }
  }
}
