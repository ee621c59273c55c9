package org.dispatchplanner.report.excel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.POIXMLRelation;
import org.apache.poi.xssf.usermodel.XSSFFactory;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/**
 * A POI sheet whose rows are streamed in when it is saved. POI's own cells take ten times as long,
 * and its streaming workbook needs temporary files and the system's fonts.
 */
final class StreamedSheet extends XSSFSheet {
  private static final String NO_ROWS = "<sheetData/>";

  private @Nullable RowWriter rows;

  /** Makes a workbook's sheets of this kind. */
  static final class Factory extends XSSFFactory {
    @Override
    public POIXMLDocumentPart newDocumentPart(POIXMLRelation relation) {
      return relation == XSSFRelation.WORKSHEET
          ? new StreamedSheet()
          : super.newDocumentPart(relation);
    }
  }

  void stream(RowWriter rows) {
    this.rows = rows;
  }

  @Override
  protected void write(OutputStream out) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    super.write(buffer);
    String frame = buffer.toString(StandardCharsets.UTF_8);
    int rowsAt = frame.indexOf(NO_ROWS);
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write(frame.substring(0, rowsAt));
    Objects.requireNonNull(rows).writeTo(text);
    text.write(frame.substring(rowsAt + NO_ROWS.length()));
    text.flush();
  }
}
