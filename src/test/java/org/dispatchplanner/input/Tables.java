package org.dispatchplanner.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes small tables for tests. A tilde ends a row; "@Name" starts a workbook's sheet. */
public final class Tables {
  private Tables() {}

  /** A workbook, with cells separated by semicolons, if the text starts a sheet; otherwise CSV. */
  public static Path write(Path folder, String text) throws IOException {
    if (!text.startsWith("@")) {
      return Files.writeString(folder.resolve("fleet.csv"), text.replace('~', '\n') + "\n");
    }
    Path file = folder.resolve("fleet.xlsx");
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (String part : text.substring(1).split("~@", -1)) {
        String[] lines = part.split("~", -1);
        Sheet sheet = workbook.createSheet(lines[0]);
        for (int row = 1; row < lines.length; row++) {
          fill(sheet.createRow(row - 1), lines[row].split(";", -1));
        }
      }
      workbook.write(out);
    }
    return file;
  }

  private static void fill(Row row, String[] cells) {
    for (int column = 0; column < cells.length; column++) {
      String cell = cells[column];
      if (cell.startsWith("=")) {
        row.createCell(column).setCellFormula(cell.substring(1));
      } else if (cell.matches("-?\\d+(\\.\\d+)?")) {
        row.createCell(column).setCellValue(Double.parseDouble(cell));
      } else if (!cell.isEmpty()) {
        row.createCell(column).setCellValue(cell);
      }
    }
  }
}
