// Starts the page, and shows one step at a time.

import { get } from "./api.js";
import { compareStep } from "./compare.js";
import { byId, el, fill, reporting, showFailure } from "./dom.js";
import { acceptDrops, filesStep, take } from "./files.js";
import { historyView } from "./history.js";
import { readingStep, refreshReading } from "./reading.js";
import { resumeRuns, runOf } from "./runs.js";
import { resultStep, solveStep } from "./solve.js";
import { isNewTab, offer, state, update } from "./state.js";
import { whatIfStep } from "./whatif.js";

const hasFiles = () => state.files.length > 0;
const hasResult = () => Boolean(runOf("solve")?.outcome);

const STEPS = [
  { id: "files", title: "Files", view: filesStep, isOpen: () => true },
  { id: "reading", title: "Columns", view: readingStep, isOpen: hasFiles },
  { id: "solve", title: "Solve", view: solveStep, isOpen: hasFiles },
  { id: "result", title: "Result", view: resultStep, isOpen: hasResult },
  { id: "what-if", title: "What if", view: whatIfStep, isOpen: hasResult },
  { id: "compare", title: "Compare", view: compareStep, isOpen: hasFiles },
];

let shown;

function drawSteps() {
  refreshReading();
  const current = STEPS.find((step) => step.id === state.step && step.isOpen()) ?? STEPS[hasFiles() ? 2 : 0];
  fill(byId("steps"), STEPS.map((step, index) =>
    el("button", { id: `step-${step.id}`, type: "button", disabled: !step.isOpen(), "aria-current": step === current && "step",
      onclick: () => update({ step: step.id }) }, el("span.number", {}, String(index + 1)), step.title)));
  fill(byId("view"), current.view());
  if (shown && shown !== current) {
    scrollTo(0, 0);
    byId("view").focus({ preventScroll: true });
  }
  shown = current;
}

async function start() {
  Object.assign(offer, await get("start"));
  if (offer.mode === "history") return historyView();
  if (isNewTab && offer.first) take([offer.first]);
  await resumeRuns();
  acceptDrops();
  addEventListener("statechange", reporting(drawSteps));
  addEventListener("click", (event) => event.target.closest("button") && showFailure(null), true);
  drawSteps();
}

reporting(start)();
