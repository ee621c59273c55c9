package org.dispatchplanner.report.excel;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.dispatchplanner.report.text.Text;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;

/** Draws one chart through POI. */
final class ChartWriter {
  private static final double LINE_POINTS = 1.75;
  private static final double HAIRLINE_POINTS = 0.5;
  private static final int COLUMN_GAP_PERCENT = 25;
  private static final int MOST_SEPARATE_COLUMNS = 50;
  private static final int MOST_NAMES_BELOW = 5;

  /** Over a spread this wide, an axis steps in whole numbers. */
  private static final double WIDE_SPREAD = 20;

  private static final int TITLE_HUNDREDTHS = 1100;
  private static final int LABEL_HUNDREDTHS = 900;

  private final Chart chart;
  private final XSSFChart drawn;
  private final XDDFChartAxis xAxis;
  private final XDDFValueAxis yAxis;
  private final Map<Chart.Kind, XDDFChartData> plots = new EnumMap<>(Chart.Kind.class);

  private ChartWriter(Chart chart, XSSFChart drawn) {
    this.chart = chart;
    this.drawn = drawn;
    boolean overNumbers = chart.series().get(0).isOverNumbers();
    this.xAxis =
        overNumbers
            ? drawn.createValueAxis(AxisPosition.BOTTOM)
            : drawn.createCategoryAxis(AxisPosition.BOTTOM);
    this.yAxis = drawn.createValueAxis(AxisPosition.LEFT);
    yAxis.setCrossBetween(
        overNumbers ? AxisCrossBetween.MIDPOINT_CATEGORY : AxisCrossBetween.BETWEEN);
  }

  static void draw(Chart chart, XSSFChart drawn) {
    ChartWriter writer = new ChartWriter(chart, drawn);
    chart.series().forEach(writer::addSeries);
    writer.styleAxes();
    writer.styleFrame();
  }

  private void styleFrame() {
    entitle(drawn.getCTChart().addNewTitle(), chart.title(), TITLE_HUNDREDTHS);
    drawn.setAutoTitleDeleted(false);
    drawn.displayBlanksAs(DisplayBlanks.GAP);
    if (chart.series().size() > 1) {
      drawn
          .getOrAddLegend()
          .setPosition(
              chart.series().size() > MOST_NAMES_BELOW
                  ? LegendPosition.RIGHT
                  : LegendPosition.BOTTOM);
      drawn.getOrAddLegend().setOverlay(false);
    }
    drawn.getCTChartSpace().addNewRoundedCorners().setVal(false);
    XDDFShapeProperties frame = new XDDFShapeProperties(drawn.getCTChartSpace().addNewSpPr());
    frame.setFillProperties(fill(0xFFFFFF));
    frame.setLineProperties(line(Look.LIGHT_GREY, HAIRLINE_POINTS));
    CTTextBody text = drawn.getCTChartSpace().addNewTxPr();
    text.addNewBodyPr();
    text.addNewP().addNewPPr().addNewDefRPr().setSz(LABEL_HUNDREDTHS);
  }

  private void styleAxes() {
    Chart.Series first = chart.series().get(0);
    var area = drawn.getCTChart().getPlotArea();
    int valueAxes = area.sizeOfValAxArray();
    if (!chart.xTitle().isEmpty()) {
      entitle(
          first.isOverNumbers()
              ? area.getValAxArray(0).addNewTitle()
              : area.getCatAxArray(0).addNewTitle(),
          chart.xTitle(),
          LABEL_HUNDREDTHS);
    }
    entitle(area.getValAxArray(valueAxes - 1).addNewTitle(), chart.yTitle(), LABEL_HUNDREDTHS);
    scaleAxes(first);
    for (XDDFChartAxis axis : List.of(xAxis, yAxis)) {
      axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
      axis.setMajorTickMark(AxisTickMark.NONE);
      axis.getOrAddShapeProperties().setLineProperties(line(Look.LIGHT_GREY, HAIRLINE_POINTS));
    }
    yAxis.getOrAddMajorGridProperties().setLineProperties(line(Look.LIGHT_GREY, HAIRLINE_POINTS));
  }

  private void scaleAxes(Chart.Series first) {
    var values =
        chart.series().stream().flatMapToDouble(series -> series.y().values()).summaryStatistics();
    boolean wholeSteps = !chart.isLogarithmic() && values.getMax() - values.getMin() >= WIDE_SPREAD;
    xAxis.setNumberFormat(first.x().cell(0).format().code());
    yAxis.setNumberFormat((wholeSteps ? Format.WHOLE : Format.GENERAL).code());
    var area = drawn.getCTChart().getPlotArea();
    area.getValAxArray(area.sizeOfValAxArray() - 1).getNumFmt().setSourceLinked(false);
    boolean columns = first.kind() == Chart.Kind.STACKED || first.kind() == Chart.Kind.OVERLAID;
    if (chart.isLogarithmic()) {
      yAxis.setLogBase(10);
      xAxis.setCrosses(AxisCrosses.MIN);
    } else if (columns && values.getMin() >= 0) {
      // Excel would cut columns of like height short, which exaggerates their differences.
      yAxis.setMinimum(0);
    }
  }

  private static void entitle(CTTitle title, String text, int hundredths) {
    CTTextBody body = title.addNewTx().addNewRich();
    body.addNewBodyPr();
    CTRegularTextRun run = body.addNewP().addNewR();
    run.addNewRPr().setSz(hundredths);
    run.getRPr().setB(hundredths == TITLE_HUNDREDTHS);
    run.setT(Text.oneLine(text));
    title.addNewOverlay().setVal(false);
  }

  private void addSeries(Chart.Series series) {
    XDDFChartData plot = plots.computeIfAbsent(plotKind(series.kind()), this::newPlot);
    XDDFChartData.Series added = plot.addSeries(labels(series.x()), numbers(series.y()));
    added.setTitle(Text.oneLine(series.name()), null);
    added.plot();
    boolean joined = series.kind() == Chart.Kind.LINE || series.kind() == Chart.Kind.CURVE;
    added.setLineProperties(
        joined
            ? line(series.colour(), LINE_POINTS)
            : new XDDFLineProperties(new XDDFNoFillProperties()));
    if (added instanceof XDDFLineChartData.Series line) {
      line.setSmooth(false);
      line.setMarkerStyle(joined ? MarkerStyle.NONE : MarkerStyle.DASH);
      paint(line.getCTLineSer().getMarker(), series);
    } else if (added instanceof XDDFScatterChartData.Series scatter) {
      scatter.setSmooth(false);
      scatter.setMarkerStyle(joined ? MarkerStyle.NONE : MarkerStyle.CIRCLE);
      paint(scatter.getCTScatterSer().getMarker(), series);
    } else if (added instanceof XDDFBarChartData.Series columns) {
      columns.setInvertIfNegative(false);
      columns.setFillProperties(fill(series.colour()));
    }
  }

  private static void paint(CTMarker marker, Chart.Series series) {
    int points =
        series.kind() == Chart.Kind.DASHES ? Math.max(2, Math.min(14, 300 / series.y().size())) : 5;
    marker.addNewSize().setVal((short) points);
    XDDFShapeProperties shape = new XDDFShapeProperties(marker.addNewSpPr());
    shape.setFillProperties(fill(series.colour()));
    shape.setLineProperties(line(series.colour(), HAIRLINE_POINTS));
  }

  /** Series that differ only in their markers share a plot. */
  private static Chart.Kind plotKind(Chart.Kind kind) {
    return switch (kind) {
      case DASHES -> Chart.Kind.LINE;
      case POINTS -> Chart.Kind.CURVE;
      default -> kind;
    };
  }

  private XDDFChartData newPlot(Chart.Kind kind) {
    ChartTypes type =
        switch (kind) {
          case LINE -> ChartTypes.LINE;
          case CURVE -> ChartTypes.SCATTER;
          default -> ChartTypes.BAR;
        };
    XDDFChartData plot = drawn.createData(type, xAxis, yAxis);
    plot.setVaryColors(false);
    if (plot instanceof XDDFBarChartData columns) {
      columns.setBarDirection(BarDirection.COL);
      columns.setBarGrouping(
          kind == Chart.Kind.STACKED ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
      columns.setOverlap((byte) 100);
      columns.setGapWidth(
          chart.series().get(0).x().size() > MOST_SEPARATE_COLUMNS ? 0 : COLUMN_GAP_PERCENT);
    } else if (plot instanceof XDDFLineChartData lines) {
      lines.setGrouping(Grouping.STANDARD);
    } else if (plot instanceof XDDFScatterChartData scatter) {
      scatter.setStyle(ScatterStyle.LINE_MARKER);
    }
    return plot;
  }

  private static XDDFDataSource<?> labels(Range range) {
    if (range.cell(0).isNumber()) {
      return numbers(range);
    }
    String[] labels = new String[range.size()];
    Arrays.setAll(labels, index -> Text.oneLine(range.cell(index).shownText()));
    return XDDFDataSourcesFactory.fromArray(labels, range.toString());
  }

  private static XDDFNumericalDataSource<Double> numbers(Range range) {
    Double[] values = new Double[range.size()];
    for (int index = 0; index < values.length; index++) {
      if (range.cell(index).isNumber()) {
        values[index] = range.cell(index).value();
      }
    }
    XDDFNumericalDataSource<Double> source =
        XDDFDataSourcesFactory.fromArray(values, range.toString());
    source.setFormatCode(range.cell(0).format().code());
    return source;
  }

  private static XDDFLineProperties line(int colour, double points) {
    XDDFLineProperties line = new XDDFLineProperties(fill(colour));
    line.setWidth(points);
    return line;
  }

  private static XDDFSolidFillProperties fill(int colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(Styles.bytes(colour)));
  }
}
