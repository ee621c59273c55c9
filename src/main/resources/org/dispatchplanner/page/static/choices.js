// The lists above a column: what it holds, and in which unit.

import { el, select } from "./dom.js";
import { offer, state, update } from "./state.js";

export const IGNORE = "ignore";
const OTHER = "\u0000other";
const TOTALS = ["demand", "reserve"];

export const chosenFor = (key) => (Object.hasOwn(state.mapping.columns, key) ? state.mapping.columns[key] : "");

export const withMeaning = (meanings, key, meaning) =>
  Object.fromEntries([
    ...Object.entries(meanings).filter(([own]) => own !== key),
    ...(meaning ? [[key, meaning]] : []),
  ]);

export function chooseByHeader(key, meaning, columns = state.mapping.columns) {
  update({ mapping: { ...state.mapping, columns: withMeaning(columns, key, meaning) } });
}

/** Once a column is marked as part of a total, only marked ones are, so its fellows are marked with it. */
export function chooseForHeader(sheet, header, meaning) {
  const total = header.read?.id;
  const fellows =
    TOTALS.includes(total) && parse(meaning).id === total
      ? sheet.headers.filter((other) => other.read?.id === total && !chosenFor(other.key))
      : [];
  chooseByHeader(
    header.key,
    meaning,
    fellows.reduce((columns, other) => withMeaning(columns, other.key, total), state.mapping.columns),
  );
}

const meanings = () => [...(offer.meaningsOfFleet ?? []), ...offer.meanings];

const meaningOf = (id) => meanings().find((meaning) => meaning.id === id);

/** Takes "max_mw (kW)" apart. Text that is no choice of the list stays whole. */
function parse(text) {
  const [, id, unit] = text.match(/^(.*) \((.*)\)$/) ?? [];
  return !meaningOf(text) && meaningOf(id)?.units.includes(unit) ? { id, unit } : { id: text, unit: null };
}

export const joined = (id, unit) => (unit ? `${id} (${unit})` : id);

function titleOf(text) {
  const { id, unit } = parse(text);
  return text === IGNORE ? "Ignore" : joined(meaningOf(id)?.title ?? id, unit);
}

function groups() {
  const byGroup = new Map();
  meanings().forEach(({ group, id, title }) => byGroup.set(group, [...(byGroup.get(group) ?? []), [id, title]]));
  return [...byGroup];
}

/**
 * The column has its `name`, what the user has `chosen`, what it was `read` as, why it was `ignored`, and any
 * meanings that a message `offered`. `choose` takes a meaning, or "" to leave it to the planner.
 */
export function columnChoice(id, column, choose) {
  const { name, chosen, read, ignored, offered, isSettled } = column;
  const typed = chosen && chosen !== IGNORE && !meaningOf(parse(chosen).id);
  // A header that was typed, or kept from the sheet, is shown as what it was read as.
  const own = chosen && !(typed && read?.id) ? parse(chosen) : { id: read?.id ?? "", unit: null };
  const meaning = meaningOf(own.id);
  const unchosen = chosen
    ? "Undo my choice"
    : offered
      ? "Choose…"
      : read
        ? (meaning?.title ?? "As read")
        : ignored != null
          ? "Ignored"
          : isSettled
            ? "As found"
            : "Choose…";
  const options = [
    ["", unchosen],
    ...(chosen && chosen !== IGNORE && !meaning ? [[chosen, chosen]] : []),
    [IGNORE, "Ignore"],
    ...(offered?.some((text) => text !== IGNORE)
      ? [["Likely", offered.filter((text) => text !== IGNORE).map((text) => [text, titleOf(text)])]]
      : []),
    ...groups(),
    [OTHER, "Another header, typed…"],
  ];
  const typeOne = (list) => {
    const input = el("input", {
      id: `typed-${id}`,
      type: "text",
      "aria-label": `The header that ${name} stands for`,
      placeholder: "Such as Hot start cost",
      onchange: (event) => choose(event.target.value.trim()),
    });
    list.parentElement.querySelector("input")?.remove();
    list.after(input);
    input.focus();
  };
  const onchange = ({ target }) => (target.value === OTHER ? typeOne(target) : choose(target.value));
  const unit = own.unit ?? read?.unit ?? "";
  const unitOptions = meaning?.units.map((each) => [each, each]) ?? [];
  const usual = read?.hasUnit
    ? "As in the header"
    : read?.remark
      ? "Judged by size"
      : meaning?.usualUnit
        ? `${meaning.usualUnit} (assumed)`
        : "Unit not given";
  return el(
    "div.choice",
    { class: [chosen && "chosen"] },
    select(
      { id: `meaning-${id}`, "aria-label": `What ${name} holds`, title: chosen ? titleOf(chosen) : unchosen, onchange },
      options,
      chosen ? own.id : "",
    ),
    unitOptions.length > 0 &&
      select(
        {
          id: `unit-${id}`,
          "aria-label": `The unit of ${name}`,
          onchange: (event) => choose(joined(own.id, event.target.value)),
        },
        unit ? unitOptions : [["", usual], ...unitOptions],
        unit,
      ),
    el("small", {}, ignored != null && !chosen ? ignored : read?.remark.replace("max_mw", "the maximum")),
  );
}
