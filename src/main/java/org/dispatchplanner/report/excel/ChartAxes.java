package org.dispatchplanner.report.excel;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** A chart's axes, with their titles and scales. */
final class ChartAxes {
  /** Over a spread this wide, an axis steps in whole numbers. */
  private static final double WIDE_SPREAD = 20;

  /** From this size up, differences below 1 are not worth the height of a chart. */
  private static final double LARGE_VALUE = 100;

  /** A solver may leave a figure this far below zero. */
  private static final double NOISE = 1e-6;

  private final Chart chart;
  private final Chart.Series first;
  private final XDDFChartAxis x;
  private final XDDFValueAxis y;

  ChartAxes(Chart chart, XSSFChart drawn) {
    this.chart = chart;
    this.first = chart.series().get(0);
    boolean overNumbers = first.isOverNumbers();
    this.x =
        overNumbers
            ? drawn.createValueAxis(AxisPosition.BOTTOM)
            : drawn.createCategoryAxis(AxisPosition.BOTTOM);
    this.y = drawn.createValueAxis(AxisPosition.LEFT);
    y.setCrossBetween(overNumbers ? AxisCrossBetween.MIDPOINT_CATEGORY : AxisCrossBetween.BETWEEN);
    rule();
    scaleX();
    scale(y, false);
    label(drawn.getCTChart().getPlotArea());
  }

  XDDFChartAxis x() {
    return x;
  }

  XDDFValueAxis y() {
    return y;
  }

  /** A second scale needs a second, hidden, axis along the bottom to cross. */
  XDDFChartData plotOnRight(XSSFChart drawn, ChartTypes type) {
    XDDFChartAxis bottom = drawn.createCategoryAxis(AxisPosition.BOTTOM);
    bottom.setVisible(false);
    XDDFValueAxis right = drawn.createValueAxis(AxisPosition.RIGHT);
    bottom.crossAxis(right);
    right.crossAxis(bottom);
    right.setCrosses(AxisCrosses.MAX);
    right.setCrossBetween(AxisCrossBetween.BETWEEN);
    right.setMajorTickMark(AxisTickMark.NONE);
    right.getOrAddShapeProperties().setLineProperties(ChartInk.hairline(Look.LIGHT_GREY));
    scale(right, true);
    labelLast(drawn.getCTChart().getPlotArea(), chart.rightTitle());
    return drawn.createData(type, bottom, right);
  }

  private void rule() {
    for (XDDFChartAxis axis : List.of(x, y)) {
      axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
      axis.setMajorTickMark(AxisTickMark.NONE);
      axis.getOrAddShapeProperties().setLineProperties(ChartInk.hairline(Look.LIGHT_GREY));
    }
    y.getOrAddMajorGridProperties().setLineProperties(ChartInk.hairline(Look.LIGHT_GREY));
  }

  private void scaleX() {
    x.setNumberFormat(first.x().cell(0).format().code());
    if (chart.isLogarithmicX()) {
      x.setLogBase(10);
      x.setMinimum(first.x().cell(0).value());
      x.setMaximum(first.x().values().max().orElseThrow());
    }
  }

  private void scale(XDDFValueAxis axis, boolean onRight) {
    DoubleSummaryStatistics values =
        chart.series().stream()
            .filter(series -> (series.kind() == Chart.Kind.RIGHT_LINE) == onRight)
            .flatMapToDouble(series -> series.y().values())
            .summaryStatistics();
    double spread = values.getMax() - values.getMin();
    boolean columns = first.kind() == Chart.Kind.STACKED || first.kind() == Chart.Kind.OVERLAID;
    Format format = spread >= WIDE_SPREAD ? Format.WHOLE : Format.GENERAL;
    if (!onRight && first.y().cell(0).format() == Format.FINE_PERCENT) {
      format = Format.FINE_PERCENT;
    }
    if (columns && values.getMin() > -NOISE) {
      // Excel would cut columns of like height short, which exaggerates their differences.
      axis.setMinimum(0);
    } else if (!columns && spread < WIDE_SPREAD && values.getMax() >= LARGE_VALUE) {
      // Left to itself, the axis would magnify rounding noise.
      format = Format.TWO_DECIMALS;
      axis.setMinimum(Math.floor(values.getMin()));
      axis.setMaximum(Math.floor(values.getMax()) + 1);
    }
    axis.setNumberFormat(format.code());
  }

  private void label(CTPlotArea area) {
    if (!chart.xTitle().isEmpty()) {
      ChartInk.label(
          first.isOverNumbers()
              ? area.getValAxArray(0).addNewTitle()
              : area.getCatAxArray(0).addNewTitle(),
          chart.xTitle());
    }
    labelLast(area, chart.yTitle());
  }

  private static void labelLast(CTPlotArea area, String title) {
    CTValAx upright = area.getValAxArray(area.sizeOfValAxArray() - 1);
    ChartInk.label(upright.addNewTitle(), title);
    upright.getNumFmt().setSourceLinked(false);
  }
}
