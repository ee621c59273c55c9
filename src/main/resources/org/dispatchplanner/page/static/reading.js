// Step 2: how the files were read, what stands in the way, and the questions that only the user can answer.

import { download, post } from "./api.js";
import { bookView } from "./book.js";
import { announce, button, byId, el, field, notice, select, tabs } from "./dom.js";
import { fileList, filePicker } from "./files.js";
import { runOf, startRun } from "./runs.js";
import { sheetView } from "./sheet.js";
import { choices, signature, state, update } from "./state.js";
import { count, inPageWords, sentence } from "./words.js";

const MOST_PROBLEMS = 5;
const FIRST_ROWS = 40;

/** The planner's account of the files; null before the first. */
export let reading = null;

let rows = FIRST_ROWS;
let askedFor = "";
let answeredFor = "";
const opened = new Set();

export const isReading = () => answeredFor !== askedFor;

/** Asks again whenever a choice has changed. An answer to an earlier question is dropped. */
export function refreshReading() {
  const question = signature() + rows;
  if (question === askedFor || !state.files.length) return;
  askedFor = question;
  post("reading", choices(), { rows })
    .catch((failure) => ({
      sheets: [],
      warnings: [],
      problems: failure.message.split("\n").map((message) => ({ place: "", message })),
    }))
    .then((answer) => {
      if (question !== askedFor) return;
      reading = answer;
      answeredFor = question;
      announce(answer.system ? "The files were read" : `${count(answer.problems.length, "thing")} to settle`);
      update();
    });
}

const asShown = (message) => sentence(inPageWords(message));

const typed = (key, attributes) =>
  el("input", {
    id: key,
    type: "text",
    value: state[key],
    ...attributes,
    onchange: (event) => update({ [key]: event.target.value }),
  });

/** The options that a message may ask for: the key of each in the state, its remedy here, and its control. */
const QUESTIONS = {
  "--demand": [
    "demand",
    "type it in, or add a load file",
    () =>
      field(
        "Demand, MW",
        typed("demand", { inputmode: "decimal", placeholder: "From the files" }),
        "One period. For a day, add a load file.",
      ),
  ],
  "--reserve": [
    "reserve",
    "type it in",
    () => field("Reserve", typed("reserve", { placeholder: "From the files" }), "MW, or a share such as 10%."),
  ],
  "--time-zone": [
    "timeZone",
    "choose the time zone",
    () =>
      field(
        "Time zone",
        [
          typed("timeZone", { list: "zones", placeholder: "From the files" }),
          el(
            "datalist",
            { id: "zones" },
            ["UTC", ...Intl.supportedValuesOf("timeZone")].map((value) => el("option", { value })),
          ),
        ],
        "Such as Europe/Berlin.",
      ),
  ],
  "--cost-order": [
    "costOrder",
    "choose the cost order",
    () =>
      field(
        "Cost order",
        select(
          { id: "costOrder", onchange: (event) => update({ costOrder: event.target.value }) },
          [
            ["", "From the files"],
            ["constant-first", "a + bP + cP²"],
            ["quadratic-first", "aP² + bP + c"],
          ],
          state.costOrder,
        ),
        "What columns a, b and c mean.",
      ),
  ],
};

function problemText({ message, asks }) {
  const at = asks ? message.indexOf(asks) : -1;
  const cut = at < 0 ? -1 : message.lastIndexOf("; ", at);
  return asShown(cut < 0 ? message : `${message.slice(0, cut)}; ${QUESTIONS[asks][1]}`);
}

function disclosure(id, summary, content) {
  const isOpen = opened.has(id);
  const toggle = (event) => {
    if (event.target.open === isOpen) return;
    opened[isOpen ? "delete" : "add"](id);
    update();
  };
  return el("details", { open: isOpen, ontoggle: toggle }, el("summary", { id }, summary), isOpen && content());
}

function problemList(problems) {
  const goTo = (problem) => {
    update({ sheet: problem.sheet });
    setTimeout(() => byId(`cell-${problem.cell}`)?.focus());
  };
  return el(
    "ul.problems",
    {},
    problems.map((problem) =>
      el(
        "li",
        {},
        problem.cell
          ? el("button.link", { type: "button", onclick: () => goTo(problem) }, problem.place)
          : !problem.place.startsWith("--") && el("span.place", {}, problem.place),
        el("span", {}, problemText(problem)),
      ),
    ),
  );
}

/** Whether the files can be solved, and if not, why. */
export function verdict(action) {
  if (!reading) return notice("info", el("p", {}, "Reading…"));
  const { system, problems } = reading;
  if (system) {
    return notice(
      "good",
      el("div.spread", {}, el("p", {}, el("strong", {}, system.name), el("br"), system.extent), action),
    );
  }
  const rest = problems.slice(MOST_PROBLEMS);
  return notice(
    "bad",
    el("p", {}, el("strong", {}, `${count(problems.length, "thing")} to settle before this can be solved`)),
    problemList(problems.slice(0, MOST_PROBLEMS)),
    rest.length > 0 && disclosure("more-problems", `${rest.length} more`, () => problemList(rest)),
  );
}

function questions() {
  const isAsked = (option) => reading.problems.some((problem) => problem.asks === option);
  const isInFile = (key) => state.files.some((file) => file.role === key);
  const controls = (wanted) =>
    Object.entries(QUESTIONS)
      .filter(([option, [key]]) => !isInFile(key) && (isAsked(option) || state[key] !== "") === wanted)
      .map(([option, [, , control]]) => el("div", { class: [isAsked(option) && "asked"] }, control()));
  return [
    controls(true).length > 0 && el("section.card.fields", {}, controls(true)),
    controls(false).length > 0 &&
      disclosure("other-choices", "Demand, reserve, time zone and cost order", () =>
        el("div.fields", {}, controls(false)),
      ),
  ];
}

function sheets() {
  const problemsOn = (index) => reading.problems.filter((problem) => problem.sheet === index);
  const mostHeaded = reading.sheets.reduce(
    (best, sheet, index, all) =>
      sheet.headers.length > all[best].headers.length && sheet.role === "system" ? index : best,
    0,
  );
  if (!reading.sheets[state.sheet] && !isReading()) {
    state.sheet = reading.problems.find((problem) => problem.sheet != null)?.sheet ?? mostHeaded;
  }
  const chosen = reading.sheets[state.sheet] ? state.sheet : 0;
  const names = reading.sheets.map((sheet, index) => [
    sheet.name && state.files.length > 1 ? `${sheet.file}: ${sheet.name}` : sheet.name || sheet.file,
    problemsOn(index).length > 0 && el("span.tally", {}, `✕ ${problemsOn(index).length}`),
  ]);
  const showMore = () => {
    rows *= 5;
    update();
  };
  return el(
    "section.card",
    {},
    tabs("sheet-tab", "Sheets", names, chosen, (sheet) => update({ sheet })),
    sheetView(
      reading.sheets[chosen],
      problemsOn(chosen).map((problem) => ({ ...problem, message: problemText(problem) })),
      !reading.system,
      showMore,
    ),
  );
}

/** The system after every conversion, with each unit's cost at its limits. */
function understood() {
  const run = runOf("check");
  if (run?.signature !== signature()) startRun("check", choices());
  return run?.signature === signature() && run.outcome
    ? bookView(run, "report", "Unit data")
    : el("p.note", {}, "Reading…");
}

export function readingStep() {
  const hasMapping = Object.keys(state.mapping.columns).length + state.mapping.tables.length > 0;
  const hasFleetInTables = reading?.sheets.some((sheet) => sheet.role === "system");
  return el(
    "div",
    { id: "reading", "aria-busy": String(isReading()) },
    el(
      "div.spread",
      {},
      el("h1", {}, "How your files were read"),
      state.files.length === 1 && fileList(),
      el(
        "div.actions",
        {},
        hasMapping &&
          button("forget-choices", "Undo all choices", () => update({ mapping: { columns: {}, tables: [] } }), "link"),
        hasMapping &&
          button("save-columns", "Download the choices", () => download("columns.yaml", "columns", {}, choices())),
        filePicker("Add a file"),
      ),
    ),
    state.files.length > 1 && fileList(),
    verdict(button("to-solve", "Go on to solve", () => update({ step: "solve" }), "primary")),
    reading && [
      questions(),
      reading.warnings.length > 0 &&
        el(
          "div.warnings",
          {},
          notice(
            "caution",
            el(
              "ul",
              {},
              reading.warnings.slice(0, MOST_PROBLEMS).map((warning) => el("li", {}, asShown(warning))),
            ),
            reading.warnings.length > MOST_PROBLEMS &&
              disclosure("more-warnings", `${reading.warnings.length - MOST_PROBLEMS} more`, () =>
                el(
                  "ul",
                  {},
                  reading.warnings.slice(MOST_PROBLEMS).map((warning) => el("li", {}, asShown(warning))),
                ),
              ),
          ),
        ),
      reading.sheets.length > 0 && sheets(),
      reading.system &&
        !isReading() &&
        (hasFleetInTables ? disclosure("understood", "The figures as they were understood", understood) : understood()),
    ],
  );
}
