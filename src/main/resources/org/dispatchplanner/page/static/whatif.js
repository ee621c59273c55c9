// Step 5: a change to the system that was solved, and the difference that it makes.

import { bookView } from "./book.js";
import { button, el, field, select } from "./dom.js";
import { caveats, commandView, downloads, progressView, runOf, startRun } from "./runs.js";
import { runForm } from "./solve.js";
import { save, state, update } from "./state.js";

export function whatIfStep() {
  const first = runOf("solve");
  const { units, fuels } = first.outcome.facts;
  const change = (state.change ??= { unitsOut: [], demandPercent: "", fuel: "", fuelPercent: "" });
  const remember =
    (key) =>
    ({ target }) => {
      change[key] = target.value;
      save();
    };
  const percent = (id) =>
    el("input", {
      id,
      type: "number",
      step: "any",
      min: -99,
      placeholder: "0",
      value: change[id],
      oninput: remember(id),
    });
  const setOut = (unitsOut) => update({ change: { ...change, unitsOut } });
  const unitOut = (name, index) =>
    field(
      index ? "And" : "Take a unit out",
      select(
        {
          id: `unit-out-${index}`,
          onchange: ({ target }) =>
            setOut([...new Set(Object.assign([...change.unitsOut], { [index]: target.value }).filter(Boolean))]),
        },
        [["", "None"], ...units.map((unit) => [unit, unit])],
        name,
      ),
    );
  const start = () =>
    startRun("what-if", {
      firstRun: first.id,
      settings: first.settings,
      change: { ...change, demandPercent: Number(change.demandPercent), fuelPercent: Number(change.fuelPercent) },
    });
  const run = runOf("what-if");
  const showing = (book) => () => update({ whatIfBook: book });
  const book = state.whatIfBook ?? "difference";
  return [
    runForm(
      "what-if",
      "Solve with these changes",
      true,
      start,
      el("h1", {}, "What if…"),
      el(
        "div.fields",
        {},
        [...change.unitsOut, ""].map(unitOut),
        field("Demand changes by, %", percent("demandPercent"), "In every period. Reserve stays."),
        field(
          "The price of",
          select(
            { id: "fuel", onchange: remember("fuel") },
            [["", "Every fuel"], ...fuels.map((fuel) => [fuel, fuel])],
            change.fuel,
          ),
        ),
        field("changes by, %", percent("fuelPercent"), "O&M and start costs stay."),
      ),
    ),
    progressView("what-if"),
    run?.outcome && [
      caveats({ ...run, signature: first.signature }),
      bookView(
        run,
        book,
        null,
        el(
          "div.actions",
          {},
          book === "difference"
            ? button("show-report", "See its whole result", showing("report"))
            : button("show-difference", "See the difference", showing("difference")),
          downloads(run),
        ),
      ),
      commandView(run),
    ],
  ];
}
