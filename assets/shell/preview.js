// How a file was read: its first rows, what they became, and the controls that overrule the reader.

import { count } from "../frame/words.js";
import { button, h, options } from "../widgets/dom.js";

const SKIP = "skip";
const ROLES = { edges: ["source", "target", "cost"], points: ["label", "x", "y", "z"] };
const TABLES = [
  ["edges", "an edge in each row"],
  ["points", "a point in each row"],
  ["matrix", "a matrix of costs"],
];
const METRICS = [
  ["plane", "distances in a plane"],
  ["globe", "kilometres on the globe"],
];
/** The options that may make no sense once another has changed. */
const OUTDATES = {
  format: ["table", "columns", "header", "weight", "no_edge", "metric"],
  table: ["columns", "weight", "no_edge", "metric"],
  columns: ["table", "weight"],
  weight: ["metric"],
};

/** The user's options after a change. An empty one is left to the reader again. */
function changed(given, change) {
  const outdated = Object.keys(change).flatMap((option) => OUTDATES[option] ?? []);
  const kept = Object.entries(given).filter(([option]) => !outdated.includes(option));
  return Object.fromEntries(Object.entries({ ...Object.fromEntries(kept), ...change }).filter(([, own]) => own !== ""));
}

/** The reader's notes, with buttons where they name a flag. `reread` takes the new options. */
export function withOffers(notes, { guesses, given }, reread) {
  const offer = ([purpose, change]) =>
    button(purpose[0].toUpperCase() + purpose.slice(1), () => reread(changed(given, change)), { class: "offer" });
  return notes.map((note) => {
    const guess = guesses.find((own) => own.note === note);
    return guess ? [guess.said, guess.offers.map((own) => [" ", offer(own)])] : note;
  });
}

export function previewOf(preview, name, reread, open) {
  const { given, flags, graph, rows, lines } = preview;
  const change = (option, value) => reread(changed(given, { [option]: value }));
  const counts = graph && `: ${count(graph.vertices)} and ${count(graph.edges, "edge")}`;
  const overruled = flags && [
    h("span", {}, "As flags: ", h("code", {}, flags)),
    button("Undo my changes", () => reread({}), { id: "read-reset", class: "link" }),
  ];
  return h(
    "details",
    { id: "preview", open },
    h("summary", {}, `How ${name} was read`, counts),
    h(
      "div",
      {},
      h(
        "div",
        { class: "sample", tabindex: 0, role: "group", "aria-label": "The start of the file" },
        rows.length ? rowsTable(preview, change) : h("pre", {}, lines.join("\n")),
      ),
      h("div", { class: "reading" }, controls(preview, change), overruled),
      graph?.first.length > 0 && firstEdges(graph),
    ),
  );
}

function rowsTable({ rows, taken, given }, change) {
  const columns = [...Array(Math.max(...rows.map((row) => row.length))).keys()];
  const known = ROLES[taken.table];
  const written = (taken.columns || given.columns || "").split(",");
  const roles = Array.from({ length: Math.max(written.length, columns.length) }, (_, i) => written[i] || SKIP);

  /** A role that another column has is swapped with it. */
  function assign(column, role) {
    const swapped = roles.map((own) => (own === role && role !== SKIP ? roles[column] : own));
    change(
      "columns",
      swapped
        .with(column, role)
        .join(",")
        .replace(/(,skip)+$/, ""),
    );
  }
  const picker = (column) =>
    h(
      "select",
      {
        id: `read-column-${column + 1}`,
        "aria-label": `Column ${column + 1}`,
        onchange: ({ target }) => assign(column, target.value),
      },
      options(
        [...known, SKIP].map((role) => [role, role]),
        roles[column],
      ),
    );
  const cell = (text, column) => h("td", { class: known && roles[column] === SKIP && "skipped" }, text);
  const line = (row, index) =>
    h(
      "tr",
      { class: taken.header && index === 0 && "header" },
      columns.map((column) => cell(row[column], column)),
    );
  return h(
    "table",
    {},
    known &&
      h(
        "tr",
        {},
        columns.map((column) => h("td", {}, picker(column))),
      ),
    rows.map(line),
  );
}

function firstEdges({ first, edges }) {
  const listed = first.map(([u, v, cost]) => `${u} – ${v} costs ${cost}`).join("; ");
  return h("p", { id: "read-edges" }, `${listed}${edges > first.length ? "; …" : "."}`);
}

/** One for each option that applies to the file. */
function controls({ formats, given, taken, weights }, change) {
  const now = { ...taken, ...given };
  const select = (option, label, entries) =>
    h(
      "label",
      {},
      label,
      h(
        "select",
        { id: `read-${option}`, onchange: ({ target }) => change(option, target.value) },
        options(entries, now[option] ?? ""),
      ),
    );
  const header = h("input", {
    id: "read-header",
    type: "checkbox",
    checked: now.header,
    onchange: () => change("header", header.checked),
  });
  const mark = h("input", {
    id: "read-no_edge",
    value: now.no_edge ?? "",
    size: 7,
    title: "The cost that means no edge. With “blank”, a zero is a cost.",
    onchange: () => change("no_edge", mark.value.trim()),
  });
  const ownCosts =
    now.table !== "points" && ("weight" in taken || "table" in taken || !taken.metric || "metric" in given);
  return [
    formats.length > 0 && select("format", "Format", now.format ? formats : [["", "unknown"], ...formats]),
    "table" in now && select("table", "It holds", TABLES),
    "header" in now && h("label", {}, header, "The first row is a header"),
    weights.length > 0 &&
      select("weight", "Cost", [...weights.map((name) => [name, name]), ["none", "1 for every edge"]]),
    "metric" in now && select("metric", "Measure", ownCosts ? [["", "the file’s own costs"], ...METRICS] : METRICS),
    ownCosts && h("label", {}, "No edge is", mark),
  ];
}
