// A layout says by position what a table holds, for when its headers are missing, repeated or of no help.

import { chosenFor, columnChoice, IGNORE, joined, withMeaning } from "./choices.js";
import { button, el, field, select } from "./dom.js";
import { state, update } from "./state.js";

/** A daily job's files change their names, so a layout goes by what the file is given as, where only one can be. */
const fileKey = (sheet) => (["availability", "tables"].includes(sheet.role) ? sheet.file : sheet.role);

export const layoutsOf = (sheet) =>
  state.mapping.tables.filter(
    (layout) =>
      [sheet.role, sheet.file].includes(layout.file) &&
      (!layout.sheet || layout.sheet.toLowerCase() === sheet.name.toLowerCase()),
  );

export function replaceLayout(old, layout) {
  const tables = state.mapping.tables.includes(old)
    ? state.mapping.tables.map((own) => (own === old ? layout : own))
    : [...state.mapping.tables, layout];
  update({ mapping: { ...state.mapping, tables: tables.filter(Boolean) } });
}

/** It starts from what the headers above the data were taken for. */
export function newLayout(sheet, keepsMeanings) {
  const known = ({ key, read, header }) =>
    chosenFor(key) ||
    (read && (read.id && read.id !== "time" && (read.unit || !read.hasUnit) ? joined(read.id, read.unit) : header));
  const above = keepsMeanings
    ? sheet.headers.filter((header) => header.row < sheet.firstRowOfData && known(header))
    : [];
  return {
    file: fileKey(sheet),
    sheet: sheet.name,
    from: String(sheet.firstRowOfData),
    to: null,
    columns: Object.fromEntries(above.map((header) => [header.column, known(header)])),
  };
}

const position = (label) =>
  /^\d+$/.test(label)
    ? Number(label)
    : [...label.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

export const spans = (layout, label) =>
  position(label) >= position(layout.from) && (!layout.to || position(label) <= position(layout.to));

export function layoutControls(sheet, layout, index) {
  const line = layout.rows ? "column" : "row";
  const bound = (key, label, placeholder) =>
    field(
      label,
      el("input.short", {
        id: `layout-${key}-${index}`,
        type: "text",
        value: layout[key] ?? "",
        placeholder,
        onchange: ({ target }) => {
          const text = target.value.trim().toUpperCase();
          const isValid = (layout.rows ? /^[A-Z]{1,3}$/ : /^[1-9]\d{0,6}$/).test(text) || (key === "to" && !text);
          const changed = { ...layout, [key]: text || null };
          target.setCustomValidity(
            !isValid
              ? `Give the ${layout.rows ? "column's letter" : "row's number"}.`
              : spans(changed, changed.from)
                ? ""
                : "The last lies before the first.",
          );
          if (target.reportValidity()) replaceLayout(layout, changed);
        },
      }),
    );
  const turn = ({ target }) => {
    const { file, sheet: name } = layout;
    replaceLayout(
      layout,
      target.value ? { file, sheet: name, from: sheet.columns[1] ?? "A", to: null, rows: {} } : newLayout(sheet, false),
    );
  };
  return el(
    "div.fields.layout",
    {},
    field(
      "The table has",
      select(
        { id: `layout-way-${index}`, onchange: turn },
        [
          ["", "A row for each unit or period"],
          ["across", "A column for each unit or period"],
        ],
        layout.rows ? "across" : "",
      ),
    ),
    bound("from", `First ${line} of data`),
    bound("to", `Last ${line}`, "End"),
    state.mapping.tables.includes(layout) &&
      button(`layout-remove-${index}`, "Remove this layout", () => replaceLayout(layout, null), "link"),
  );
}

export function layoutChoice(sheet, layout, index, label) {
  const key = layout.rows ? "rows" : "columns";
  const header = sheet.headers.find((own) =>
    layout.rows
      ? String(own.row) === label && spans(layout, own.column)
      : own.column === label && spans(layout, String(own.row)),
  );
  const chosen = layout[key][label] ?? "";
  const column = { name: `${layout.rows ? "row" : "column"} ${label}`, chosen, read: chosen ? header?.read : null };
  return columnChoice(index ? `${label}-${index}` : label, column, (meaning) =>
    replaceLayout(layout, { ...layout, [key]: withMeaning(layout[key], label, meaning) }),
  );
}

