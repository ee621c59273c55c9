package org.dispatchplanner.report.excel;

import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.dispatchplanner.report.text.Text;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;

/** The lines, fills and type of charts. Type sizes are in hundredths of a point. */
final class ChartInk {
  static final int LABEL_HUNDREDTHS = 900;
  private static final int TITLE_HUNDREDTHS = 1100;
  private static final double HAIRLINE_POINTS = 0.5;

  private ChartInk() {}

  static void title(CTTitle title, String text) {
    write(title, text, TITLE_HUNDREDTHS, true);
  }

  static void label(CTTitle title, String text) {
    write(title, text, LABEL_HUNDREDTHS, false);
  }

  private static void write(CTTitle title, String text, int hundredths, boolean bold) {
    CTTextBody body = title.addNewTx().addNewRich();
    body.addNewBodyPr();
    CTRegularTextRun run = body.addNewP().addNewR();
    run.addNewRPr().setSz(hundredths);
    run.getRPr().setB(bold);
    run.setT(Text.oneLine(text));
    title.addNewOverlay().setVal(false);
  }

  static XDDFLineProperties hairline(int colour) {
    return line(colour, HAIRLINE_POINTS);
  }

  static XDDFLineProperties line(int colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(fill(colour));
    line.setWidth(points);
    return line;
  }

  static XDDFSolidFillProperties fill(int colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(Styles.bytes(colour)));
  }
}
