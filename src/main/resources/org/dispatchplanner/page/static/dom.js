// Builds elements. Strings always become text nodes, so nothing from a file is ever parsed as HTML.

import { sentence } from "./words.js";

/** The tag may carry classes, as in "p.note". A function under "onclick" and the like is a listener. */
export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), reporting(value));
    else if (key === "style") Object.assign(element.style, value);
    else if (key === "class") classes.push(...value.filter(Boolean));
    else if (value === true) element.setAttribute(key, "");
    else if (value !== false && value != null) element.setAttribute(key, value);
  }
  element.classList.add(...classes);
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter(Boolean);

/** Replaces an element's content, keeping the focus and the scrolling of whatever has an id. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement.id : "";
  const scrolled = [...element.querySelectorAll(".scroll[id]")].map((box) => [box.id, box.scrollLeft, box.scrollTop]);
  element.replaceChildren(...present(children));
  scrolled.forEach(([id, left, top]) => byId(id)?.scrollTo(left, top));
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

export const byId = (id) => document.getElementById(id);

export const button = (id, label, onclick, kind = "") =>
  el("button", { id, type: "button", class: [kind], onclick }, label);

export const field = (label, control, help) =>
  el("label.field", {}, el("span", {}, label), control, help && el("small", {}, help));

/** An option is [value, label], or [group's label, its options]. */
export function select(attributes, options, value) {
  const option = ([own, label]) =>
    Array.isArray(label) ? el("optgroup", { label: own }, label.map(option)) : el("option", { value: own }, label);
  const list = el("select", attributes, options.map(option));
  list.value = value;
  return list;
}

const SIGNS = { good: "✓", caution: "!", bad: "✕", info: "i" };

export const notice = (tone, ...content) =>
  el(`div.notice.${tone}`, {}, el("span.badge", { "aria-hidden": "true" }, SIGNS[tone]), el("div", {}, content));

/** A row of tabs that the arrow keys move along. */
export function tabs(id, label, names, chosen, choose) {
  const move = (event) => {
    const next = { ArrowRight: chosen + 1, ArrowLeft: chosen - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const index = (next + names.length) % names.length;
    byId(`${id}-${index}`).focus();
    return choose(index);
  };
  return el(
    "div.tabs",
    { role: "tablist", "aria-label": label, onkeydown: move },
    names.map((name, index) =>
      el(
        "button",
        {
          id: `${id}-${index}`,
          type: "button",
          role: "tab",
          "aria-selected": String(index === chosen),
          tabindex: index === chosen ? 0 : -1,
          onclick: () => choose(index),
        },
        name,
      ),
    ),
  );
}

/** For screen readers. */
export function announce(text) {
  byId("spoken").textContent = text;
}

export function showFailure(failure) {
  fill(
    byId("alert"),
    failure &&
      notice(
        "bad",
        failure.message.split("\n").map((line) => el("p", {}, sentence(line))),
        button("dismiss", "Dismiss", () => showFailure(null), "link"),
      ),
  );
}

/** The same action, with any failure shown to the user. */
export const reporting =
  (action) =>
  async (...given) => {
    try {
      await action(...given);
    } catch (failure) {
      showFailure(failure);
    }
  };
