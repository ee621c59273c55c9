// Step 6: the heuristics and the QP side by side.

import { bookView } from "./book.js";
import { el, field } from "./dom.js";
import { reading } from "./reading.js";
import { caveats, commandView, downloads, progressView, runOf, startRun } from "./runs.js";
import { isReady, limitFields, readiness, runForm } from "./solve.js";
import { choices, offer, save, state } from "./state.js";

/** Fewer than the command's own default, since someone is waiting. */
const RUNS = 10;

export function compareStep() {
  const asked = (state.comparison ??= { solvers: offer.compared, runs: RUNS });
  const tick =
    (name) =>
    ({ target }) => {
      asked.solvers = offer.solvers.filter((own) => (own === name ? target.checked : asked.solvers.includes(own)));
      save();
    };
  const setRuns = ({ target }) => {
    asked.runs = Number(target.value);
    save();
  };
  const run = runOf("compare");
  return [
    !reading?.system && readiness(),
    runForm(
      "compare",
      "Compare",
      isReady(),
      () => startRun("compare", { choices: choices(), settings: state.settings, ...asked }),
      el("h1", {}, "Compare solvers"),
      el(
        "fieldset",
        {},
        el("legend", {}, "exact proves its answer, qp is the quadratic baseline, and the rest are heuristics"),
        offer.solvers.map((name) =>
          el(
            "label.inline",
            {},
            el("input", {
              id: `compare-${name}`,
              type: "checkbox",
              checked: asked.solvers.includes(name),
              onchange: tick(name),
            }),
            name,
          ),
        ),
      ),
      el(
        "div.fields",
        {},
        field(
          "Runs of each heuristic",
          el("input", { id: "runs", type: "number", min: 1, required: true, value: asked.runs, oninput: setRuns }),
        ),
        limitFields(),
      ),
    ),
    progressView("compare"),
    run?.outcome && [caveats(run), bookView(run, "report", null, downloads(run)), commandView(run)],
  ];
}
