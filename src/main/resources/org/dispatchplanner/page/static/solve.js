// Steps 3 and 4: solving, and the result.

import { bookView } from "./book.js";
import { button, el, field, select } from "./dom.js";
import { isReading, reading, verdict } from "./reading.js";
import { caveats, commandView, downloads, forgetRun, progressView, runOf, startRun } from "./runs.js";
import { choices, offer, save, state, update } from "./state.js";

export const isReady = () => Boolean(reading?.system) && !isReading();

/** It stands as the files have it, until the user moves it. */
function switchOf(key, label, help) {
  const isOn = state[key] ? state[key] === "on" : Boolean(reading?.system?.[key]);
  return el(
    "label.switch",
    {},
    el("input", {
      id: key,
      type: "checkbox",
      role: "switch",
      checked: isOn,
      onchange: ({ target }) => update({ [key]: target.checked ? "on" : "off" }),
    }),
    el("span", {}, el("strong", {}, `${label}: ${isOn ? "on" : "off"}`), el("small", {}, help)),
  );
}

const remember =
  (key) =>
  ({ target }) => {
    state.settings[key] = target.value;
    save();
  };

const figure = (key, placeholder) =>
  el("input", {
    id: key,
    type: "number",
    min: 0,
    step: "any",
    value: state.settings[key],
    placeholder,
    oninput: remember(key),
  });

export const limitFields = () => [
  field("Stop at a gap of, %", figure("gapPercent", reading?.system?.commitment ? "0.01" : "0.00001")),
  field("Time limit, seconds", figure("timeLimitSeconds", "60")),
];

export const readiness = () => [
  verdict(button("to-columns", "See the columns", () => update({ step: "reading" }), "link")),
  reading &&
    !reading.system &&
    el(
      "p",
      {},
      button("to-columns", "Settle this under Columns", () => update({ step: "reading" })),
    ),
];

/** A form whose button starts a run. */
export const runForm = (kind, label, canStart, start, ...content) =>
  el(
    "form.card",
    {
      onsubmit: (event) => {
        event.preventDefault();
        return start();
      },
    },
    content,
    el(
      "button.primary",
      { id: `start-${kind}`, type: "submit", disabled: !canStart || Boolean(runOf(kind)?.running) },
      label,
    ),
  );

function solve() {
  forgetRun("what-if");
  delete state.change;
  return startRun("solve", { choices: choices(), settings: state.settings });
}

export const solveStep = () =>
  el(
    "div.narrow",
    {},
    el("h1", {}, "Solve"),
    runOf("solve")?.running
      ? el("p.lead", {}, reading?.system?.extent)
      : [
          readiness(),
          runForm(
            "solve",
            "Solve",
            isReady(),
            solve,
            el(
              "div.switches",
              {},
              switchOf(
                "commitment",
                "Commitment",
                "Units may start and stop. When it is off, every available unit runs.",
              ),
              switchOf(
                "network",
                "Network",
                "Line limits hold, and each bus has its price. When it is off, all is one bus.",
              ),
            ),
            el(
              "div.fields",
              {},
              field(
                "Solver",
                select(
                  { id: "solver", onchange: remember("solver") },
                  offer.solvers.map((name, index) => (index ? [name, name] : ["", `${name} (default)`])),
                  state.settings.solver,
                ),
              ),
              limitFields(),
            ),
          ),
        ],
    progressView("solve"),
  );

export function resultStep() {
  const run = runOf("solve");
  return [caveats(run), bookView(run, "report", null, downloads(run)), commandView(run)];
}
