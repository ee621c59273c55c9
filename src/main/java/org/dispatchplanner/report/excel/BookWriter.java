package org.dispatchplanner.report.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dispatchplanner.Version;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.report.text.Text;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCols;

/** Turns pages into an Excel file through POI. */
final class BookWriter {
  /** In characters: wider than this, a sheet prints on its side. */
  private static final int WIDEST_UPRIGHT = 115;

  private static final double SIDE_MARGIN_INCHES = 0.5;
  private static final int LONGEST_FOOTER = 70;

  private final String title;
  private final XSSFWorkbook workbook;
  private final Styles styles;

  private BookWriter(String title, XSSFWorkbook workbook) {
    this.title = Text.oneLine(title);
    this.workbook = workbook;
    this.styles = new Styles(workbook);
  }

  static void write(String title, List<Page> pages, OutputStream out) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new StreamedSheet.Factory())) {
      BookWriter writer = new BookWriter(title, workbook);
      pages.forEach(writer::addSheet);
      workbook
          .getProperties()
          .getCoreProperties()
          .setCreator("Dispatch Planner " + Version.number());
      workbook.write(out);
    }
  }

  static void loadSchemas() {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.createSheet();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addSheet(Page page) {
    StreamedSheet sheet = (StreamedSheet) workbook.createSheet(page.name());
    SheetLayout layout = new SheetLayout(page);
    sheet.stream(new RowWriter(page, layout, styles));
    sheet.setDisplayGridlines(false);
    sheet
        .getCTWorksheet()
        .getDimension()
        .setRef("A1:" + Cell.letters(layout.widths().size() - 1) + Math.max(1, page.rows().size()));
    setWidths(sheet, layout.widths());
    for (int row = 0; row < page.rows().size(); row++) {
      if (page.isParagraph(row)) {
        sheet.addMergedRegionUnsafe(
            new CellRangeAddress(row, row, 0, layout.paragraphColumns() - 1));
      }
    }
    for (Page.PlacedChart placed : page.charts()) {
      XSSFClientAnchor anchor =
          new XSSFClientAnchor(
              0,
              0,
              0,
              0,
              0,
              placed.row(),
              layout.paragraphColumns(),
              placed.row() + placed.rowCount());
      ChartWriter.draw(placed.chart(), sheet.createDrawingPatriarch().createChart(anchor));
    }
    freeze(sheet, page.frozen());
    setUpPrinting(sheet, page, layout.totalWidth());
  }

  /** POI's own setter searches every column each time. */
  private static void setWidths(XSSFSheet sheet, List<Integer> widths) {
    CTCols columns = sheet.getCTWorksheet().getColsArray(0);
    for (int first = 0, last = 0; first < widths.size(); first = ++last) {
      while (last + 1 < widths.size() && widths.get(last + 1).equals(widths.get(first))) {
        last++;
      }
      CTCol run = columns.addNewCol();
      run.setMin(first + 1L);
      run.setMax(last + 1L);
      run.setWidth(widths.get(first));
      run.setCustomWidth(true);
    }
  }

  private static void freeze(XSSFSheet sheet, Page.@Nullable Frozen frozen) {
    if (frozen != null) {
      int lastHeaderRow = frozen.headerRow() + frozen.headerRows() - 1;
      sheet.createFreezePane(frozen.columns(), lastHeaderRow + 1);
      sheet.setRepeatingRows(new CellRangeAddress(frozen.headerRow(), lastHeaderRow, -1, -1));
      sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, frozen.columns() - 1));
    }
  }

  private void setUpPrinting(XSSFSheet sheet, Page page, int width) {
    PrintSetup setup = sheet.getPrintSetup();
    setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
    setup.setLandscape(!page.isOnOnePage() && width > WIDEST_UPRIGHT);
    setup.setFitWidth(
        (short) (page.isOnOnePage() ? 1 : (width - 1) / SheetLayout.WIDEST_PRINTED + 1));
    setup.setFitHeight((short) (page.isOnOnePage() ? 1 : 0));
    sheet.setFitToPage(true);
    sheet.setMargin(PageMargin.LEFT, SIDE_MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, SIDE_MARGIN_INCHES);
    String shortTitle =
        title.length() > LONGEST_FOOTER ? title.substring(0, LONGEST_FOOTER) + "..." : title;
    // In a footer, an ampersand starts a code: here the type's size, the sheet and the page.
    sheet
        .getCTWorksheet()
        .addNewHeaderFooter()
        .setOddFooter("&L&8 " + shortTitle.replace("&", "&&") + "&R&8&A, page &P of &N");
  }
}
