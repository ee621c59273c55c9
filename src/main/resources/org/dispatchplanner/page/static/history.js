// A daily job's history, read-only: cost by day, the days that need attention, and each day's result.

import { get } from "./api.js";
import { bookView } from "./book.js";
import { chartView } from "./chart.js";
import { button, byId, el, fill, notice, showFailure } from "./dom.js";
import { commandView, downloads } from "./runs.js";
import { save, state } from "./state.js";
import { count } from "./words.js";

const STANDINGS = {
  planned: { name: "Planned", sign: "✓", tone: "good", colour: "#4477aa" },
  stale: { name: "Stale", sign: "!", tone: "caution", colour: "#e0a526" },
  failed: { name: "Failed", sign: "✕", tone: "bad", colour: "#b3261e" },
};

const standingOf = (day) => STANDINGS[day.failure || day.cost == null ? "failed" : day.staleness ? "stale" : "planned"];

async function open(date) {
  showFailure(null);
  state.day = date;
  save();
  await historyView();
  scrollTo(0, 0);
  byId("view").focus({ preventScroll: true });
}

const remarks = (day) => [
  day.failure &&
    notice(
      "bad",
      el(
        "p.lines",
        {},
        el("strong", {}, `${day.date}: `),
        day.failure,
        day.cost != null && "\nThe plan of an earlier run still stands.",
      ),
    ),
  day.staleness && notice("caution", el("p.lines", {}, el("strong", {}, `${day.date}: `), day.staleness)),
];

/** Every date from the first to the last, so that a day with no plan leaves a gap. */
function costChart({ days, currency }) {
  const byDate = new Map(days.map((day) => [day.date, day]));
  const x = [];
  for (const date = new Date(days[0].date); date <= new Date(days.at(-1).date); date.setUTCDate(date.getUTCDate() + 1))
    x.push(date.toISOString().slice(0, 10));
  const series = Object.values(STANDINGS)
    .filter((standing) => days.some((day) => standingOf(day) === standing))
    .map((standing) => {
      const own = x.map((date) => byDate.get(date)).map((day) => (day && standingOf(day) === standing ? day : null));
      const hasFailed = standing === STANDINGS.failed;
      return {
        kind: hasFailed ? "DASHES" : "STACKED",
        name: standing.name,
        colour: standing.colour,
        pointColours: [],
        x,
        y: own.map((day) => day && (day.cost ?? 0)),
        shown: own.map((day) => day?.costText),
      };
    });
  return chartView({ title: "Cost by day", xTitle: "", yTitle: currency, series });
}

function dayRow(day) {
  const { name, sign, tone } = standingOf(day);
  return el(
    "tr",
    {},
    el(
      "th",
      { scope: "row" },
      day.hasFiles ? button(`day-${day.date}`, day.date, () => open(day.date), "link") : day.date,
    ),
    el("td", { class: [tone !== "good" && tone] }, el("span.sign", {}, sign), name),
    el("td", {}, day.status.replace("_", " ")),
    [day.costText, day.gap, day.energy, day.revision ? String(day.revision) : "-"].map((text) =>
      el("td.right", {}, text),
    ),
    el("td.long", {}, day.failure || day.staleness || (!day.hasFiles && "Its files were cleared away.")),
  );
}

function overview(history) {
  const { days } = history;
  const latest = (standing) => days.findLast((day) => standingOf(day) === standing) ?? {};
  const tally = Object.values(STANDINGS).map(
    (standing) => `${days.filter((day) => standingOf(day) === standing).length} ${standing.name.toLowerCase()}`,
  );
  const headings = ["Date", "State", "Status", `Cost ${history.currency}`, "Gap", "Demand MWh", "Revision", "Remark"];
  return [
    el(
      "div.spread",
      {},
      el(
        "div",
        {},
        el("h1", {}, `History of ${history.job}`),
        el("p.note", { id: "tally" }, `${count(days.length, "day")} in ${history.reports}: ${tally.join(", ")}`),
      ),
      button("refresh", "Refresh", historyView),
    ),
    history.failure && notice("bad", el("p.lines", {}, history.failure)),
    [STANDINGS.failed, STANDINGS.stale].map(latest).map(remarks),
    !days.length
      ? notice("info", el("p", {}, "No day has been planned yet. The command dispatch daily plans one."))
      : [
          el("section.card", {}, costChart(history)),
          el(
            "section.card",
            {},
            el(
              "div.scroll",
              {},
              el(
                "table.report",
                { id: "days" },
                el(
                  "thead",
                  {},
                  el(
                    "tr",
                    {},
                    headings.map((text, index) =>
                      el("th.header", { scope: "col", class: [index > 2 && index < 7 && "right"] }, text),
                    ),
                  ),
                ),
                el("tbody", {}, [...days].reverse().map(dayRow)),
              ),
            ),
          ),
        ],
  ];
}

async function dayView(day) {
  const back = el(
    "p",
    {},
    button("back", "← All days", () => open(null), "link"),
  );
  try {
    const run = { id: day.date, outcome: await get("day", { of: day.date }) };
    state.step = `${day.date} ${day.revision}`;
    return [back, remarks(day), bookView(run, "report", null, downloads(run)), commandView(run)];
  } catch (failure) {
    return [back, remarks(day), notice("bad", el("p.lines", {}, failure.message))];
  }
}

export async function historyView() {
  const history = await get("history");
  const day = history.days.find((own) => own.date === state.day && own.hasFiles);
  fill(byId("steps"), el("span.mode", {}, "Daily history, read-only"));
  fill(byId("view"), day ? await dayView(day) : overview(history));
}
