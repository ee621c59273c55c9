// This tab's runs, one of each kind: starting, following and showing them.

import { download, get, post } from "./api.js";
import { chartView } from "./chart.js";
import { announce, button, byId, el, fill, notice, reporting } from "./dom.js";
import { save, signature, state, update } from "./state.js";
import { sentence } from "./words.js";

/** By kind, what the planner last said of the run. */
const latest = {};

/** A run's id, the choices that it was made with, and its progress, errors or outcome. */
export const runOf = (kind) => state.runs[kind] && { ...state.runs[kind], ...latest[kind] };

export function forgetRun(kind) {
  if (latest[kind]?.running && state.runs[kind].id) post("stop", {}, { of: state.runs[kind].id }).catch(() => {});
  delete state.runs[kind];
  delete latest[kind];
}

/** The planner stops a run that is not asked after, so this goes on at every step. */
async function follow(kind, run) {
  while (state.runs[kind] === run) {
    const now = await get("run", { of: run.id }).catch((failure) => ({ running: false, errors: [failure.message] }));
    if (state.runs[kind] !== run) return;
    latest[kind] = now;
    if (!now.running) {
      if (kind !== "check") announce(now.outcome ? "The run has ended" : "The run has failed");
      return update(kind === "solve" && state.step === "solve" && now.outcome ? { step: "result" } : {});
    }
    drawProgress(kind);
  }
}

export const startRun = reporting(async (kind, request) => {
  forgetRun(kind);
  const run = { signature: signature(), settings: { ...state.settings } };
  state.runs[kind] = run;
  latest[kind] = { running: true };
  try {
    run.id = (await post(kind, request)).id;
  } catch (failure) {
    latest[kind] = { running: false, errors: failure.message.split("\n") };
    return update();
  }
  save();
  if (kind !== "check") {
    update();
    setTimeout(() => byId(`stop-${kind}`)?.focus());
  }
  await follow(kind, run);
});

/** After a reload. */
export const resumeRuns = () =>
  Promise.all(
    Object.entries(state.runs).map(async ([kind, run]) => {
      latest[kind] = run.id && (await get("run", { of: run.id }).catch(() => null));
      if (!latest[kind]) forgetRun(kind);
      else if (latest[kind].running) follow(kind, run);
    }),
  );

const curves = new Map();

function costCurves(milestones) {
  const series = (name, colour, index) => ({
    kind: "STEPS",
    name,
    colour,
    pointColours: [],
    x: milestones.map((point) => point[0]),
    y: milestones.map((point) => point[index]),
  });
  return {
    title: "Cost and bound",
    xTitle: "Seconds",
    yTitle: "",
    series: [series("Best cost", "#4477aa", 1), series("Proven bound", "#1b2733", 2)],
  };
}

function drawProgress(kind) {
  const { cost, bound, gap, seconds = 0, stepsDone, stepCount, milestones = [], stopping } = latest[kind];
  const figures = byId(`figures-${kind}`);
  if (!figures) return;
  const figure = (id, label, value) =>
    el("div", {}, el("dt", {}, label), el("dd", { id: `live-${id}` }, !value || value === "-" ? "none yet" : value));
  fill(
    figures,
    kind === "compare"
      ? figure("runs", "Runs done", stepCount && `${stepsDone} of ${stepCount}`)
      : [figure("cost", "Best cost", cost), figure("bound", "Proven bound", bound), figure("gap", "Gap", gap)],
    figure("time", stopping ? "Stopping" : "Time", `${Math.floor(seconds)} s`),
  );
  byId(`stop-${kind}`).textContent = cost && cost !== "-" ? "Stop, and keep the best" : "Stop";
  if (kind === "compare") Object.assign(byId("steps-done"), { max: stepCount || 1, value: stepsDone ?? 0 });
  else curves.get(kind)?.redraw(costCurves(milestones));
}

/** A run's progress, or why it failed; nothing once it has an outcome. */
export function progressView(kind) {
  const run = runOf(kind);
  if (!run?.running)
    return (
      run?.errors?.length > 0 &&
      notice(
        "bad",
        run.errors.map((error) => el("p", {}, sentence(error))),
      )
    );
  curves.set(kind, kind === "compare" ? null : chartView(costCurves([])));
  queueMicrotask(() => latest[kind]?.running && drawProgress(kind));
  return el(
    "section.card",
    { id: `progress-${kind}` },
    el(
      "div.spread",
      {},
      el("dl.figures", { id: `figures-${kind}` }),
      button(`stop-${kind}`, "Stop", () => post("stop", {}, { of: state.runs[kind].id })),
    ),
    curves.get(kind) ?? el("progress", { id: "steps-done", "aria-label": "Runs done" }),
    kind !== "compare" &&
      el(
        "p.note",
        {},
        "No schedule can cost less than the bound. The gap is the most that a longer search could still save.",
      ),
  );
}

const saving = (run, file, id, label, kind) =>
  button(id, label, () => download(file.name, "download", { of: run.id, name: file.name }), kind);

export const downloads = (run) =>
  el(
    "div.actions",
    {},
    run.outcome.downloads
      .filter((file) => file.kind !== "input")
      .map((file) =>
        saving(
          run,
          file,
          `save-${file.kind}`,
          file.kind === "json" ? "JSON" : "Download the workbook",
          file.kind === "json" ? "" : "primary",
        ),
      ),
  );

/** What the reader must know before the figures. */
export const caveats = (run) => [
  run.signature !== signature() &&
    notice("caution", el("p", { id: "outdated" }, "The files or the choices have changed since this run.")),
  run.outcome.facts.cutShort && notice("caution", el("p", { id: "cut-short" }, run.outcome.facts.cutShort)),
];

export function commandView(run) {
  const inputs = run.outcome.downloads.filter((file) => file.kind === "input");
  const copy = async ({ target }) => {
    await navigator.clipboard.writeText(run.outcome.command);
    target.textContent = "Copied";
  };
  return el(
    "section.card",
    {},
    el("h2", {}, "To repeat this run"),
    el("div.command", {}, el("code", { id: "command" }, run.outcome.command), button("copy-command", "Copy", copy)),
    inputs.length > 0 &&
      el(
        "p.note.needs",
        {},
        "In a folder that holds",
        inputs.map((file, index) => saving(run, file, `save-input-${index}`, file.name, "link")),
      ),
  );
}
