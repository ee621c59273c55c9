// Shows a report sheet by sheet. Its words and figures are the workbook's own.

import { get } from "./api.js";
import { chartView } from "./chart.js";
import { byId, el, fill, notice, reporting, tabs } from "./dom.js";
import { offer, save, state } from "./state.js";
import { inPageWords } from "./words.js";

/** Sheets that only serve the workbook's own charts. */
const UNSHOWN = ["Chart data"];

/** This sheet and those after it repeat the system, which has a step of its own. */
const FIRST_OF_THE_SYSTEM = "Unit data";

const MOST_HEADLINES = 5;
const MOST_IN_HALF_A_ROW = 30;

/** The view of each book that is on the page, so that drawing a step again does not fetch it again. */
const views = new Map();

function showHint({ target }) {
  const hint = byId("hint");
  const cell = target.closest?.("[data-hint]");
  hint.hidden = !cell;
  if (!cell) return;
  hint.textContent = cell.dataset.hint;
  const box = cell.getBoundingClientRect();
  const fitsBelow = box.bottom + hint.offsetHeight + 8 < innerHeight;
  hint.style.left = `${Math.max(8, Math.min(box.left, innerWidth - hint.offsetWidth - 24))}px`;
  hint.style.top = `${fitsBelow ? box.bottom + 4 : box.top - hint.offsetHeight - 4}px`;
}

addEventListener("mouseover", showHint);
addEventListener("focusin", showHint);
addEventListener("keydown", (event) => event.key === "Escape" && (byId("hint").hidden = true));

/** The arrow keys move among the cells that have a hint. */
function moveFocus(event) {
  const [down, across] =
    { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key] ?? [];
  const cell = event.target.closest("[data-hint]");
  const next =
    cell &&
    down !== undefined &&
    cell.closest("table").rows[cell.parentElement.rowIndex + down]?.cells[cell.cellIndex + across];
  if (!next?.dataset?.hint) return;
  event.preventDefault();
  [cell.tabIndex, next.tabIndex] = [-1, 0];
  next.focus();
}

function cellView(tag, { text, right, tone, fill: background, ink, sign, hint }, attributes = {}) {
  return el(
    tag,
    {
      ...attributes,
      class: [right && "right", tone, !right && text.length > 60 && "long", text.startsWith("  ") && "indented"],
      style: background ? { background, color: ink } : {},
      "data-hint": hint,
      tabindex: hint && -1,
      "aria-describedby": hint && "hint",
    },
    sign && el("span.sign", {}, sign),
    text,
  );
}

function tablePart({ head, rows }) {
  const table = el(
    "table.report",
    { class: [!head.length && "facts", head[0]?.length > 14 && "wide"], onkeydown: moveFocus },
    head.length > 0 &&
      el(
        "thead",
        {},
        head.map((cells) =>
          el(
            "tr",
            {},
            cells.map((cell) => cellView("th", cell, { scope: "col" })),
          ),
        ),
      ),
    el(
      "tbody",
      {},
      rows.map((cells) =>
        el(
          "tr",
          {},
          cells.map((cell, index) => (index ? cellView("td", cell) : cellView("th", cell, { scope: "row" }))),
        ),
      ),
    ),
  );
  table.querySelector("[data-hint]")?.setAttribute("tabindex", 0);
  return table;
}

/** A long table comes a part at a time, and can be searched. */
function tableView(first, query) {
  const box = el(
    "div",
    {
      class: [first.head.length > 0 && "scroll"],
      tabindex: first.head.length > 0 && 0,
      role: "group",
      "aria-label": query.sheet,
    },
    tablePart(first),
  );
  const tip =
    box.querySelector("[data-hint]") &&
    el("p.note", {}, "Point at a figure, or reach it with Tab and the arrow keys, to see what holds the unit.");
  if (first.found <= first.partRows) return [tip, box];
  const pager = el("div.actions");
  let wanted;
  const load = async (skipped, find) => {
    const asked = (wanted = { ...query, top: first.top, skipped, find });
    const part = await get("table", asked);
    if (asked !== wanted) return;
    fill(box, tablePart(part));
    box.scrollTop = 0;
    drawPager(part, find);
  };
  const drawPager = ({ skipped, found, partRows, rows }, find) => {
    const turn = (name, to) =>
      el(
        "button",
        {
          id: `${name}-${first.top}`,
          type: "button",
          "aria-disabled": String(to < 0 || to >= found),
          onclick: () => to >= 0 && to < found && load(to, find),
        },
        name,
      );
    fill(
      pager,
      el(
        "span.note",
        { role: "status" },
        found ? `Rows ${skipped + 1} to ${skipped + rows.length} of ${found.toLocaleString("en")}` : "No row matches",
      ),
      turn("Previous", skipped - partRows),
      turn("Next", skipped + partRows),
    );
  };
  drawPager(first, "");
  return el(
    "div",
    {},
    tip,
    el(
      "div.spread.pager",
      {},
      el("input", {
        id: `find-${first.top}`,
        type: "search",
        placeholder: "Find a row",
        "aria-label": "Find a row",
        oninput: (event) => load(0, event.target.value),
      }),
      pager,
    ),
    box,
  );
}

function blockView(block, query) {
  if (block.type === "chart") return chartView(block);
  if (block.type === "table") return tableView(block, query);
  if (block.type === "legend")
    return el(
      "p.legend",
      {},
      block.rows[0].slice(1).map((cell) => cellView("span", cell)),
    );
  const text = offer.mode === "plan" && ["note", "caution"].includes(block.tone) ? inPageWords(block.text) : block.text;
  if (["good", "caution", "bad"].includes(block.tone)) return notice(block.tone, el("p", {}, text));
  return el({ title: "h2", heading: "h2", note: "p.note", strong: "p.strong" }[block.tone] ?? "p", {}, text);
}

function headlineFigures(facts) {
  const chosen = facts
    .filter(([label, value]) => value.text && !label.text.startsWith(" ") && label.text !== "Gap")
    .slice(0, MOST_HEADLINES);
  return el(
    "dl.figures.card",
    {},
    chosen.map(([label, value, remark]) =>
      el(
        "div",
        {},
        el("dt", {}, label.text),
        el("dd", {}, value.text, " ", el("small", {}, remark.text.split(/[;, ]/)[0])),
      ),
    ),
  );
}

/** The verdict and any causes lead; then come the main figures, the charts, and a card for each heading. */
function summaryView(blocks, view) {
  const sections = [[]];
  for (const block of blocks.filter((own) => own.type !== "chart")) {
    if (block.tone === "heading") sections.push([]);
    sections.at(-1).push(block);
  }
  const [lead, ...rest] = sections;
  const isAbout =
    (...headings) =>
    (section) =>
      headings.includes(section[0].text);
  const card = (section) => el("section.card", {}, section.map(view));
  const details = rest.filter((section) => !isAbout("Causes", "Findings", "Warnings")(section));
  const charts = blocks
    .filter((block) => block.type === "chart")
    .map((chart) =>
      el(
        "section.card",
        { class: [chart.series[0].x.length > MOST_IN_HALF_A_ROW && chart.series[0].kind !== "CURVE" && "long"] },
        view(chart),
      ),
    );
  return [
    el("div.verdict", {}, lead.map(view)),
    rest.filter(isAbout("Causes", "Findings")).map(card),
    rest.filter(isAbout("Cost")).map((section) => headlineFigures(section[1].rows)),
    el("div.charts", {}, charts),
    el("div.details", {}, details.map(card)),
    rest.filter(isAbout("Warnings")).map(card),
  ];
}

function build(run, book, firstSheet, actions) {
  const all = run.outcome.books[book].filter((name) => !UNSHOWN.includes(name));
  const names = firstSheet || !all.includes(FIRST_OF_THE_SYSTEM) ? all : all.slice(0, all.indexOf(FIRST_OF_THE_SYSTEM));
  const key = `${run.id} ${book}`;
  const [heading, tabRow, panel] = [el("div"), el("div"), el("div", { id: "panel", role: "tabpanel" })];
  const fetched = (sheet) => get("sheet", { of: run.id, book, sheet });
  const show = async (index) => {
    const query = { of: run.id, book, sheet: names[index] };
    state.openSheet = { key, index };
    save();
    fill(tabRow, names.length > 1 && tabs("tab", "Sheets", names, index, show));
    panel.setAttribute("aria-busy", "true");
    const blocks = (await fetched(query.sheet)).blocks;
    if (state.openSheet.key === key && state.openSheet.index !== index) return;
    const view = (block) => blockView(block, query);
    fill(
      panel,
      index === 0 && !firstSheet ? summaryView(withoutTitle(blocks), view) : el("section.card", {}, blocks.map(view)),
    );
    panel.setAttribute("aria-label", query.sheet);
    panel.setAttribute("aria-busy", "false");
  };
  const titleOf = (blocks) => blocks.slice(0, blocks[1]?.tone === "note" ? 2 : 1);
  const withoutTitle = (blocks) => blocks.slice(titleOf(blocks).length);
  const showTitle = async () => {
    const [title, extent] = titleOf((await fetched(names[0])).blocks);
    fill(heading, el("h1", {}, title.text), extent && el("p.note", {}, extent.text));
  };
  if (!firstSheet) reporting(showTitle)();
  reporting(show)(state.openSheet?.key === key ? state.openSheet.index : Math.max(0, names.indexOf(firstSheet)));
  return { key, element: el("div.book", {}, !firstSheet && el("div.spread", {}, heading, actions), tabRow, panel) };
}

/** A book opens at its summary, unless it has none and another sheet is named. */
export function bookView(run, book, firstSheet, actions) {
  if (views.get(state.step)?.key !== `${run.id} ${book}`) views.set(state.step, build(run, book, firstSheet, actions));
  return views.get(state.step).element;
}
