// One of the user's sheets, with a choice on each header and each error on its cell.

import { chooseByHeader, chosenFor, columnChoice, IGNORE } from "./choices.js";
import { button, el, select } from "./dom.js";
import { layoutChoice, layoutControls, layoutsOf, newLayout, replaceLayout, spans } from "./layout.js";
import { offer, state } from "./state.js";
import { count } from "./words.js";

const SHEET_MEANINGS = [
  ["", "Whatever is found"],
  ["storage", "Storage"],
  ["markets", "Markets"],
  ["buses", "Buses"],
  ["lines", "Lines"],
  ["demand", "Demand"],
  ["reserve", "Reserve"],
  ["availability", "Availability"],
  ["losses", "A loss matrix"],
  [IGNORE, "Nothing to read"],
];

/** The addresses of the cells that lie under, or beside, a header that was ignored. */
function ignoredCells(sheet, headers) {
  const tally = (key) =>
    sheet.headers.reduce((sums, header) => sums.set(header[key], (sums.get(header[key]) ?? 0) + 1), new Map());
  const [inRow, inColumn] = [tally("row"), tally("column")];
  const greyed = new Set();
  for (const header of sheet.headers.filter((own) => own.ignored != null && !own.offered)) {
    const following =
      inColumn.get(header.column) > inRow.get(header.row)
        ? sheet.columns.slice(sheet.columns.indexOf(header.column) + 1).map((column) => column + header.row)
        : sheet.rows.filter((row) => row.number > header.row).map((row) => header.column + row.number);
    const end = following.findIndex((address) => headers.has(address));
    [header.cell, ...following.slice(0, end < 0 ? undefined : end)].forEach((address) => greyed.add(address));
  }
  return greyed;
}

function table(sheet, layouts, problems) {
  const headers = new Map(layouts.length ? [] : sheet.headers.map((header) => [header.cell, header]));
  const greyed = layouts.length ? null : ignoredCells(sheet, headers);
  const isRead = (column, row) =>
    layouts.some(
      (layout) =>
        ![undefined, IGNORE].includes(layout.rows ? layout.rows[row] : layout.columns[column]) &&
        spans(layout, layout.rows ? column : row),
    );
  const isAsked = (column, row) =>
    layouts.some(
      (layout) => !Object.keys(layout.rows ?? layout.columns).length && spans(layout, layout.rows ? column : row),
    );
  const choices = (isAcross, label) =>
    layouts.map((layout, index) => Boolean(layout.rows) === isAcross && layoutChoice(sheet, layout, index, label));
  const cell = (row) => (text, index) => {
    const column = sheet.columns[index];
    const address = column + row.number;
    const header = headers.get(address);
    const errors = problems.filter((problem) => problem.cell === address);
    const isGrey = greyed
      ? greyed.has(address) || chosenFor(sheet.key) === IGNORE
      : !isRead(column, String(row.number)) && !isAsked(column, String(row.number));
    return el(
      "td",
      {
        id: errors.length > 0 && `cell-${address}`,
        tabindex: errors.length > 0 && -1,
        class: [
          header && "head",
          isGrey && "ignored",
          errors.length && "error",
          !header && /^[-+]?[\d.,]+(e[-+]?\d+)?%?$/i.test(text) && "right",
        ],
      },
      header &&
        columnChoice(
          address,
          { ...header, name: header.header || `cell ${address}`, chosen: chosenFor(header.key) },
          (meaning) => chooseByHeader(header.key, meaning),
        ),
      el("span.value", { title: text.length > 24 && text }, text),
      errors.map((error) => el("span.message", {}, `✕ ${error.message}`)),
    );
  };
  const hasHeaders = (row) => sheet.columns.filter((column) => headers.has(column + row.number)).length > 1;
  return el(
    "table.sheet",
    {},
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        el("td"),
        sheet.columns.map((column) => el("th", { scope: "col" }, column, choices(false, column))),
      ),
    ),
    el(
      "tbody",
      {},
      sheet.rows.map((row, index) =>
        el(
          "tr",
          {
            class: [
              hasHeaders(row) && "headers",
              index > 0 && row.number > sheet.rows[index - 1].number + 1 && "after-gap",
            ],
          },
          el("th", { scope: "row" }, String(row.number), choices(true, String(row.number))),
          row.cells.map(cell(row)),
        ),
      ),
    ),
  );
}

/** A sheet with no headers, in files that were refused, asks for its columns at once. */
export function sheetView(sheet, problems, isRefused, showMore) {
  const own = layoutsOf(sheet);
  const layouts =
    !own.length && isRefused && !sheet.headers.length && chosenFor(sheet.key) !== IGNORE
      ? [newLayout(sheet, false)]
      : own;
  const hidden = [
    sheet.hiddenRows && count(sheet.hiddenRows, "row"),
    sheet.hiddenColumns && count(sheet.hiddenColumns, "column"),
  ].filter(Boolean);
  return [
    el(
      "div.spread",
      {},
      el(
        "p.note",
        {},
        layouts.length
          ? "Choose what each column holds. Only those that you choose are read, by their position."
          : "Each column's meaning and unit stand above it. Change any that is wrong.",
      ),
      el(
        "div.actions",
        {},
        (sheet.name || sheet.role === "tables") &&
          el(
            "label.inline",
            {},
            "This sheet holds",
            select(
              { id: "sheet-holds", onchange: (event) => chooseByHeader(sheet.key, event.target.value) },
              SHEET_MEANINGS,
              chosenFor(sheet.key),
            ),
          ),
        (own.length > 0 || !layouts.length) &&
          button(
            "lay-out",
            own.length ? "Add another table" : "Lay out the table myself",
            () => replaceLayout(null, newLayout(sheet, !own.length)),
            "link",
          ),
      ),
    ),
    layouts.map((layout, index) => layoutControls(sheet, layout, index)),
    el(
      "div.scroll",
      { id: `scroll-${state.sheet}`, tabindex: 0, role: "region", "aria-label": sheet.name || sheet.file },
      table(sheet, layouts, problems),
    ),
    hidden.length > 0 &&
      el(
        "p.note",
        {},
        `Not shown, but read like the rest: ${hidden.join(" and ")}. `,
        sheet.hiddenRows > 0 &&
          sheet.rows.length < offer.mostRows &&
          button("more-rows", "Show more rows", showMore, "link"),
      ),
  ];
}
