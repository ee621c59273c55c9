// Draws the reports' charts with ECharts. Series differ in pattern, dash or symbol as well as in colour.

import { el } from "./dom.js";

const INK = "#1b2733";
const GREY = "#56626e";
const RULE = "#e3e7eb";
const DASHES = ["solid", [7, 4], [2, 3], [10, 3, 2, 3], [4, 6], [14, 4]];
const SYMBOLS = [
  "emptyCircle",
  "diamond",
  "emptyTriangle",
  "circle",
  "emptyDiamond",
  "triangle",
  "emptyRect",
  "rect",
  "pin",
];
const MOST_WITHOUT_ZOOM = 200;

const lines = (rotation, spacing) => ({ dashArrayX: [1, 0], dashArrayY: [1, spacing], rotation });
const dots = (spacing) => ({
  symbol: "circle",
  dashArrayX: [
    [3, spacing],
    [0, 3, 3, spacing - 3],
  ],
  dashArrayY: [3, spacing - 2],
});
const PATTERNS = [
  null,
  lines(Math.PI / 4, 6),
  dots(6),
  lines(-Math.PI / 4, 6),
  lines(0, 5),
  lines(Math.PI / 2, 5),
  lines(Math.PI / 4, 3),
  dots(10),
  lines(-Math.PI / 4, 3),
  lines(0, 2),
  lines(Math.PI / 2, 2),
];

const isBar = (series) => ["STACKED", "OVERLAID"].includes(series.kind);
const isOverNumbers = (series) => ["CURVE", "POINTS", "STEPS"].includes(series.kind);
const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 4 });

function isPale(colour) {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.6 * green + 0.1 * blue > 170;
}

function seriesOption(series, all) {
  const { kind, name, colour, pointColours, x, y } = series;
  const place = all.filter((other) => isBar(other) === isBar(series)).indexOf(series);
  const common = { name, color: colour, data: isOverNumbers(series) ? x.map((at, index) => [at, y[index]]) : y };
  if (isBar(series)) {
    const pattern = PATTERNS[place % PATTERNS.length];
    return {
      ...common,
      type: "bar",
      stack: kind === "STACKED" ? "all" : null,
      barGap: "-100%",
      barCategoryGap: x.length > MOST_WITHOUT_ZOOM ? "0%" : "18%",
      barMaxWidth: 64,
      data: pointColours.length ? y.map((value, index) => ({ value, itemStyle: { color: pointColours[index] } })) : y,
      itemStyle: pattern
        ? { decal: { ...pattern, color: isPale(colour) ? "rgba(0,0,0,0.22)" : "rgba(255,255,255,0.4)" } }
        : {},
    };
  }
  if (kind === "DASHES")
    return {
      ...common,
      type: "scatter",
      symbol: "rect",
      symbolSize: [Math.max(3, Math.min(36, 480 / x.length)), 3],
      itemStyle: { opacity: 1 },
      z: 4,
    };
  if (kind === "POINTS")
    return { ...common, type: "scatter", symbol: SYMBOLS[place % SYMBOLS.length], symbolSize: place % 2 ? 8 : 13 };
  return {
    ...common,
    type: "line",
    symbol: "none",
    step: kind === "STEPS" && "end",
    yAxisIndex: kind === "RIGHT_LINE" ? 1 : 0,
    z: 3,
    lineStyle: { width: 2.2, type: DASHES[place % DASHES.length] },
  };
}

/** An element, since ECharts would take a string for HTML. */
function tooltip(chart, points) {
  const { dataIndex } = points[0];
  const at = chart.series[points[0].seriesIndex].x[dataIndex];
  const rows = points
    .map((point) => [chart.series[point.seriesIndex], point.dataIndex])
    .filter(([series, index]) => series.y[index] != null);
  return el(
    "table.tip",
    {},
    el("caption", {}, `${chart.xTitle} ${typeof at === "number" ? number(at) : at}`),
    rows
      .reverse()
      .map(([series, index]) =>
        el(
          "tr",
          {},
          el("td", {}, el("i", { style: { background: series.pointColours[index] ?? series.colour } }), series.name),
          el("td.right", {}, series.shown?.[index] ?? number(series.y[index])),
        ),
      ),
  );
}

/** Costs that differ only in their last digits must not be stretched over the whole axis. */
function widened(series) {
  const costs = series.flatMap((own) => own.y).filter((cost) => cost != null);
  const [lowest, highest] = [Math.min(...costs), Math.max(...costs)];
  return costs.length && highest - lowest < 1 ? { min: Math.floor(lowest) - 1, max: Math.ceil(highest) + 1 } : {};
}

function option(chart) {
  const { series, xTitle, yTitle, rightTitle, logarithmicX } = chart;
  const categories = isOverNumbers(series[0]) ? null : series[0].x;
  const zooms = categories?.length > MOST_WITHOUT_ZOOM;
  const areNames = categories?.some((label) => !/^[\d,:\s-]+$/.test(label));
  const axis = {
    axisLabel: { color: GREY, formatter: number, hideOverlap: true },
    splitLine: { lineStyle: { color: RULE } },
    nameTextStyle: { color: GREY },
  };
  const valueAxis = (name) => ({
    ...axis,
    type: "value",
    name,
    scale: !series.some(isBar),
    ...(!categories && widened(series)),
  });
  const below = {
    name: xTitle,
    nameLocation: "middle",
    nameGap: 26,
    axisLine: { onZero: false, lineStyle: { color: "#b6bec6" } },
  };
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily, color: INK },
    grid: {
      left: 14,
      right: rightTitle ? 14 : 24,
      top: yTitle ? 32 : 14,
      bottom: (xTitle && !areNames ? 26 : 6) + (zooms ? 30 : 0),
      containLabel: true,
    },
    tooltip: { trigger: "axis", confine: true, formatter: (points) => tooltip(chart, points) },
    dataZoom: zooms ? [{ type: "slider", height: 20, bottom: 6, showDetail: false }] : [],
    xAxis: categories
      ? {
          ...axis,
          ...below,
          name: areNames ? "" : xTitle,
          type: "category",
          data: categories,
          splitLine: { show: false },
          axisTick: { alignWithLabel: true },
          axisLabel: {
            color: GREY,
            formatter: (label) => (label.length > 22 ? `${label.slice(0, 21)}…` : label),
            ...(areNames && categories.length > 6 && { rotate: 40 }),
          },
        }
      : {
          ...axis,
          ...below,
          type: logarithmicX ? "log" : "value",
          minInterval: 1,
          ...(logarithmicX && { min: "dataMin", max: "dataMax" }),
        },
    yAxis: [
      valueAxis(yTitle),
      ...(rightTitle ? [{ ...valueAxis(rightTitle), scale: true, splitLine: { show: false } }] : []),
    ],
    series: series.map((own) => seriesOption(own, series)),
  };
}

/** ECharts' own legend shows the patterns, but needs to be told how much room it takes. */
function withLegend(chart, width) {
  const drawn = option(chart);
  if (chart.series.length < 2) return drawn;
  const short = (name) => (name.length > 36 ? `${name.slice(0, 35)}…` : name);
  let [rows, used] = [1, 0];
  for (const { name } of chart.series) {
    const own = 52 + 6.6 * short(name).length;
    [rows, used] = used + own > width - 20 ? [rows + 1, own] : [rows, used + own];
  }
  const room = 24 * rows + 6;
  drawn.grid.bottom += room;
  drawn.dataZoom.forEach((zoom) => (zoom.bottom += room));
  return {
    ...drawn,
    legend: { bottom: 0, itemWidth: 30, selectedMode: false, formatter: short, textStyle: { color: INK } },
  };
}

/** The figure's `redraw` takes a chart's new data. */
export function chartView(first) {
  let chart = first;
  const canvas = el("div.chart", {
    role: "img",
    "aria-label": `${chart.title}: ${chart.series.map((series) => series.name).join(", ")}. The figures are in the tables.`,
  });
  const draw = () => {
    if (!canvas.isConnected || !canvas.clientWidth) return echarts.getInstanceByDom(canvas)?.dispose();
    const drawn = echarts.getInstanceByDom(canvas) ?? echarts.init(canvas);
    drawn.resize();
    drawn.setOption(withLegend(chart, canvas.clientWidth), true);
  };
  new ResizeObserver(draw).observe(canvas);
  return Object.assign(el("figure", {}, el("figcaption", {}, chart.title), canvas), {
    redraw(changed) {
      chart = changed;
      draw();
    },
  });
}
