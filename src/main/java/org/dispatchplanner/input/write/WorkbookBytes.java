package org.dispatchplanner.input.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.model.PowerSystem;

/** A system as the bytes of a workbook. Apart from its callers, so that YAML never loads POI. */
final class WorkbookBytes {
  private WorkbookBytes() {}

  static byte[] of(PowerSystem system, Path target, boolean template) throws IOException {
    try (Workbook workbook =
        InputFile.extensionOf(target).equals("xls")
            ? new HSSFWorkbook()
            : new SXSSFWorkbook(null, 100, false, true)) {
      if (template) {
        SystemWorkbook.addTemplate(workbook, system);
      } else {
        SystemWorkbook.addSheets(workbook, system);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          target.toString(),
          "the system has more rows, columns or text than such a workbook holds; write it as .yaml");
    }
  }
}
