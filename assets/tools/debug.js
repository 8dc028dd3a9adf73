// The debugger's panel: the queue, the event table, the merge forest, breakpoints and others' runs.

import { findFrame } from "../frame/playlist.js";
import { queue } from "../frame/readouts.js";
import { num } from "../frame/words.js";
import { button, byId, fill, h } from "../widgets/dom.js";
import { attempt, showError } from "../widgets/notices.js";
import { whileOpen } from "../widgets/panels.js";
import { mountBreakpoints, vertexNamed } from "./breakpoints.js";
import { mountEventTable } from "./event-table.js";
import { mountForestChart } from "./forest-chart.js";

function mountQueue(session, spot, inspector) {
  const rows = h("div", { id: "queue", class: "rows" });
  const fields = ["vertex", "other end"].map((name, i) =>
    h("input", { id: `inspect-${i}`, "aria-label": name, placeholder: name, size: 7, required: i === 0 }),
  );
  function inspect(event) {
    event.preventDefault();
    showError(null);
    const ends = fields.filter(({ value }) => value).map(({ value }) => vertexNamed(session.graph, value));
    if (!ends.includes(null)) inspector.select(ends.length === 2 ? { edge: ends } : { vertex: ends[0] });
  }
  function show(_run, state) {
    const row = (entry) =>
      button(
        [h("span", {}, state.run.name(entry)), h("span", {}, num(entry.due))],
        () => inspector.select(entry.edge ? { edge: entry.edge } : { set: entry.set }),
        { class: "queue-row", ...spot.on(entry) },
      );
    const entries = state ? queue(state, 10) : [];
    fill(rows, entries.length ? entries.map(row) : h("p", { class: "hint" }, "No set is active, so nothing is due."));
  }
  const form = h("form", { class: "row", onsubmit: inspect }, fields, h("button", { id: "inspect" }, "Inspect"));
  return { content: [h("p", { class: "hint" }, "When each would happen, at present rates."), rows, form], show };
}

function mountDiff(session) {
  const events = h("textarea", {
    id: "their-events",
    rows: 7,
    required: true,
    "aria-label": "Their events",
    placeholder: "8 edge 1 3\n24.125 set 4",
  });
  const lambda = h("input", { id: "their-lambda", size: 8, required: true });
  async function compare(event) {
    event.preventDefault();
    const verdict = await attempt((task) => session.ask("diff", { events: events.value, lambda: lambda.value }, task));
    if (!verdict) return;
    const problem = { ...session.view.problem, kind: "tree", root: null };
    const notes = [verdict.fault ?? `All ${verdict.legal} events are legal, and the run is complete.`];
    const position = (playlist, run) => ({ index: findFrame(playlist, run, verdict.legal) });
    session.change({ problem, subproblem: 0, lambda: verdict.lambda, choices: verdict.choices }, { notes, position });
  }
  const hint =
    "Paste your own implementation's events, a line each: TIME edge U V, or TIME set V. Any order of ties is accepted.";
  return [
    h("p", { class: "hint" }, hint),
    h(
      "form",
      { class: "stack", onsubmit: compare },
      events,
      h("div", { class: "row" }, h("label", {}, "λ₁", lambda), h("button", { id: "diff" }, "Find the first mistake")),
    ),
  ];
}

export function mountDebug(session, spot, inspector) {
  const tools = {
    Queue: mountQueue(session, spot, inspector),
    Events: mountEventTable(session),
    Forest: {
      content: h("p", { class: "hint" }, "Solid: active. Dotted: neutral. Click a point to go there."),
      show: mountForestChart(session, spot),
    },
    Breaks: { content: mountBreakpoints(session) },
    Diff: { content: mountDiff(session) },
  };
  let open = "Queue";
  const names = Object.keys(tools);
  const choose = (name) => () => {
    open = name;
    update();
  };
  const tabs = names.map((name) => button(name, choose(name), { id: `debug-${name.toLowerCase()}` }));
  const pages = names.map((name) => h("div", { class: "stack" }, tools[name].content));
  fill(byId("debug-body"), h("div", { class: "group tabs" }, tabs), pages);

  const update = whileOpen(session, "debug", ({ state }) => {
    names.forEach((name, i) => {
      tabs[i].setAttribute("aria-pressed", name === open);
      pages[i].hidden = name !== open;
    });
    byId("forest-chart").hidden = open !== "Forest";
    if (session.graph.drawn) tools[open].show?.(state?.run ?? session.runs[0], state);
  });
}
