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
  fill(
    byId("steps"),
    STEPS.map((step, index) =>
      el(
        "button",
        {
          id: `step-${step.id}`,
          type: "button",
          disabled: !step.isOpen(),
          "aria-current": step === current && "step",
          onclick: () => update({ step: step.id }),
        },
        el("span.number", {}, String(index + 1)),
        step.title,
      ),
    ),
  );
  fill(byId("view"), current.view());
  if (shown && shown !== current) {
    scrollTo(0, 0);
    byId("view").focus({ preventScroll: true });
  }
  shown = current;
}

/** Drawing replaces the controls, so it waits for a click, a typed entry or a move of the focus to end. */
function drawOnChange() {
  let isDue = false;
  let isPressed = false;
  let isLeaving = false;
  const draw = reporting(() => {
    const { type, value, defaultValue } = document.activeElement;
    if (!isDue || isPressed || isLeaving || (type === "text" && value !== defaultValue)) return;
    isDue = false;
    drawSteps();
  });
  const drawSoon = () =>
    setTimeout(() => {
      isPressed = isLeaving = false;
      draw();
    });
  addEventListener("statechange", () => {
    isDue = true;
    draw();
  });
  addEventListener("pointerdown", ({ target }) => (isPressed = Boolean(target.closest("button, summary, .switch"))));
  addEventListener("pointerup", drawSoon);
  addEventListener("pointercancel", drawSoon);
  addEventListener(
    "change",
    ({ target }) => {
      if (target.type !== "text") return;
      target.defaultValue = target.value;
      isLeaving = true;
      setTimeout(() => {
        isLeaving = false;
        draw();
      });
    },
    true,
  );
  addEventListener("focusout", () => setTimeout(draw));
}

async function start() {
  Object.assign(offer, await get("start"));
  if (offer.mode === "history") return historyView();
  if (isNewTab && offer.first) take([offer.first]);
  await resumeRuns();
  acceptDrops();
  drawOnChange();
  addEventListener("click", (event) => event.target.closest("button") && showFailure(null), true);
  drawSteps();
}

reporting(start)();
