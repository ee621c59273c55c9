// Messages are the command line's. Here its options are given the names that they have on the page.

export const inPageWords = (message) =>
  message
    .replace(/; `check` says why/, "")
    .replace(/^--[a-z-]+: /, "")
    .replace(/--commit\b/g, "the commitment switch")
    .replace(/--network\b/g, "the network switch")
    .replace(/ with --tables\b/g, " in a file of its own")
    .replace(/--cost-order\b/g, "the cost order")
    .replace(/--time-zone\b/g, "a time zone");

/** Ends a message with a stop. Its start may be a name, so that stays as it is unless it is a plain word. */
export const sentence = (text) =>
  text
    .replace(/^(?:the|this|there|these|no|a|it|two|nothing|unit) /, (word) => word[0].toUpperCase() + word.slice(1))
    .replace(/(?<![.?])$/, ".");

export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
