// What this tab has chosen. It lives in the tab's own storage, so a reload keeps it and other tabs do not see it.

import { token } from "./api.js";

/** The choices that belong to one fleet. */
export const unchosen = () => ({
  mapping: { columns: {}, tables: [] },
  demand: "",
  reserve: "",
  timeZone: "",
  costOrder: "",
  commitment: "",
  network: "",
});

const stored = JSON.parse(sessionStorage.getItem(token));

export const isNewTab = stored === null;

export const state = stored ?? {
  step: "files",
  files: [],
  ...unchosen(),
  settings: { solver: "", gapPercent: "", timeLimitSeconds: "" },
  runs: {},
};

/** What the planner offers; filled in at the start. */
export const offer = {};

export function save() {
  sessionStorage.setItem(token, JSON.stringify(state));
}

/** Changes the state, and has the page drawn again. */
export function update(changes = {}) {
  Object.assign(state, changes);
  save();
  dispatchEvent(new Event("statechange"));
}

/** All that decides how the files are read. */
export const choices = () => ({
  files: state.files.map(({ id, role }) => ({ id, role })),
  ...Object.fromEntries(Object.keys(unchosen()).map((key) => [key, state[key]])),
});

export const signature = () => JSON.stringify(choices());
