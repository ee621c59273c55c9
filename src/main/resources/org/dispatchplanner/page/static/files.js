// Step 1: the files, and what each is given as.

import { post } from "./api.js";
import { announce, button, byId, el, reporting, select, showFailure } from "./dom.js";
import { offer, state, unchosen, update } from "./state.js";
import { count } from "./words.js";

const ROLES = [
  ["system", "Fleet"],
  ["demand", "Load"],
  ["availability", "Availability"],
  ["reserve", "Reserve"],
  ["tables", "More tables"],
];

let adding = 0;

/** A file replaces one of its name, and a load the former load. Another fleet starts afresh. */
export function take(added) {
  const isKnown = (file) => state.files.some((own) => own.name === file.name);
  const hasFleet = () => state.files.some((own) => own.role === "system");
  const isNewFleet = (file) => !isKnown(file) && (file.role === "system" || (!file.role && state.files[0].isExample));
  if (hasFleet() && added.some(isNewFleet)) {
    Object.assign(state, unchosen(), { files: [] });
  }
  const formerLoad = state.files.find((own) => own.role === "demand" && !added.some((file) => file.name === own.name));
  // Of files that nothing tells apart, a fleet is usually the smaller.
  const inOrder = [...added].sort((one, other) => !one.role - !other.role || (one.role ? 0 : one.bytes - other.bytes));
  for (const { mapping, ...file } of inOrder) {
    const earlier = state.files.find((own) => own.name === file.name);
    const hasLoad = state.files.some((own) => own.role === "demand" && own !== formerLoad);
    if (mapping) {
      state.mapping = mapping;
    } else if (earlier) {
      Object.assign(earlier, file, { role: earlier.role });
    } else {
      const role = file.role ?? (!hasFleet() ? "system" : hasLoad ? "tables" : "demand");
      if (role === "demand") state.files = state.files.filter((own) => own !== formerLoad);
      state.files.push({ ...file, role: role === "system" && hasFleet() ? "tables" : role });
    }
  }
  state.files.sort((one, other) => (other.role === "system") - (one.role === "system"));
  update({ sheet: null, step: state.files.some((own) => own.role === "system") ? "reading" : "files" });
}

async function upload(files) {
  showFailure(null);
  adding += files.length;
  update();
  const added = [];
  const failures = [];
  for (const file of files) {
    try {
      if (file.size > offer.mostBytes) throw new Error(`${file.name}: ${offer.tooLarge}`);
      added.push(await post("file", file, { name: file.name }));
    } catch (failure) {
      failures.push(failure.message);
    }
  }
  adding -= files.length;
  if (added.length) take(added);
  else update();
  announce(`${count(added.length, "file")} added`);
  if (failures.length) throw new Error(failures.join("\n"));
}

/** Files may be dropped anywhere on the page, at any step. */
export function acceptDrops() {
  const hover = (isOver) => (event) => {
    event.preventDefault();
    document.body.classList.toggle("dropping", isOver);
  };
  addEventListener("dragover", hover(true));
  addEventListener("dragleave", hover(false));
  addEventListener("drop", hover(false));
  addEventListener(
    "drop",
    reporting((event) => upload([...event.dataTransfer.files])),
  );
}

/** A button that opens the browser's own dialog. */
export const filePicker = (label, kind) => [
  el("input", {
    id: "file-input",
    type: "file",
    multiple: true,
    hidden: true,
    onchange: (event) => upload([...event.target.files]),
  }),
  button("pick-files", label, () => byId("file-input").click(), kind),
];

export function fileList() {
  const row = (file, index) =>
    el(
      "li",
      {},
      el("span.name", {}, file.name),
      select(
        {
          id: `role-${index}`,
          "aria-label": `What ${file.name} holds`,
          onchange: (event) => {
            file.role = event.target.value;
            update();
          },
        },
        ROLES,
        file.role,
      ),
      el(
        "button.link",
        {
          id: `remove-${index}`,
          type: "button",
          "aria-label": `Remove ${file.name}`,
          onclick: () => {
            const files = state.files.filter((own) => own !== file);
            if (files.length === 1 && file.role === "system") files[0].role = "system";
            update({ files, sheet: null, ...(files.length ? {} : unchosen()) });
          },
        },
        "Remove",
      ),
    );
  return el("ul.files", { "aria-label": "Your files" }, state.files.map(row));
}

async function pick(example) {
  document.body.setAttribute("aria-busy", "true");
  const file = await post("example", {}, { name: example.file }).finally(() =>
    document.body.removeAttribute("aria-busy"),
  );
  Object.assign(state, unchosen(), { files: [] });
  take([{ ...file, isExample: true }]);
}

export const filesStep = () =>
  el(
    "div.narrow",
    {},
    el("h1", {}, "Plan the cheapest output for every generator"),
    el("p.lead", {}, "Start from the spreadsheet that you already have. Your files stay on this computer."),
    el(
      "section.drop",
      { "aria-busy": String(adding > 0) },
      el("h2", {}, adding ? `Reading ${count(adding, "file")}…` : "Drop your files here"),
      el("p", {}, "A table of units, and a load file if it is separate."),
      filePicker("Choose files", "primary"),
      el("p.note", {}, "Excel, CSV, YAML or MATPOWER. A columns file that you saved here works too."),
    ),
    state.files.length > 0 &&
      el(
        "section.card",
        {},
        el("h2", {}, "Your files"),
        fileList(),
        button("to-reading", "See how they were read", () => update({ step: "reading" }), "primary"),
      ),
    el("h2", {}, "Or try an example"),
    el(
      "div.examples",
      {},
      offer.examples.map((example) =>
        el(
          "button.example",
          { id: `example-${example.file}`, type: "button", onclick: () => pick(example) },
          el("strong", {}, example.title),
          el("span", {}, example.about),
        ),
      ),
    ),
  );
