// The selected vertex, edge or set, as it is at this frame.

import { exact } from "../frame/numbers.js";
import { dual, dueTime, load } from "../frame/readouts.js";
import { inKernel, isActive, setAround, stateAt, stopFrame } from "../frame/state.js";
import { count, num, say } from "../frame/words.js";
import { button, byId, fill, h, iconButton } from "../widgets/dom.js";
import { bringIntoView, facts } from "../widgets/panels.js";

const MOST_ROWS = 8;

export class Inspector {
  /** { vertex }, { edge } or { identity }. A set goes by its identity, which holds across runs. */
  selection = null;
  #stage = 0;

  constructor(session) {
    const { display } = session;
    Object.assign(this, { session, display });
    display.markers.push(({ frame }) => {
      const set = this.#set(frame.run);
      if (!this.selection || (this.selection.identity && !set)) return [];
      return [{ ...(set ? { set } : this.selection), tone: "selected", named: true }];
    });
    display.addEventListener("frame", () => this.#render());
    session.addEventListener("solved", () => {
      if (session.graph !== display.graph) this.selection = null;
    });
  }

  /** Select what was hit on a stage, or nothing. */
  select(hit, stage = 0) {
    const { run } = this.display.shots[stage].frame;
    this.selection = hit?.set === undefined ? hit : { identity: run.identity(hit) };
    this.#stage = stage;
    this.display.remark();
    this.#render();
    if (hit) bringIntoView(byId("inspector"));
  }

  #set(run) {
    const { identity } = this.selection ?? {};
    return identity && run?.sets.find(({ id }) => run.identity({ set: id }) === identity);
  }

  #render() {
    const { selection, display, session } = this;
    if (!selection || !session.graph.drawn) return fill(byId("inspector"));
    const { graph, runs } = session;
    // The closing frames belong to no run, so they show how the first one ended.
    const state = (display.shots[this.#stage] ?? display.shots[0]).state ?? stateAt(runs[0], runs[0].growth);
    const now = display.player.at ?? state.run.timeAt(state.frame);
    const link = (set) => button(state.run.setName(set.id), () => this.#selectSet(state.run, set), { class: "link" });
    let [title, body] = ["Set", h("p", {}, "This run has no such set.")];
    const set = this.#set(state.run);
    if (selection.edge)
      [title, body] = [`Edge ${graph.edgeName(selection.edge)}`, aboutEdge(state, selection.edge, now, link)];
    else if (set) [title, body] = [`Set of ${count(set.size)}`, aboutSet(state, set, now, link)];
    else if (!selection.identity)
      [title, body] = [
        `Vertex ${graph.labels[selection.vertex]}`,
        aboutVertex(state, selection.vertex, now, link, session),
      ];
    fill(
      byId("inspector"),
      h(
        "div",
        { class: "row spread" },
        h("h2", {}, title),
        h("span", { class: "hint" }, say`at time ${num(now)}`),
        iconButton("close", "Clear the selection", () => this.select(null)),
      ),
      body,
    );
  }

  #selectSet(run, set) {
    this.select({ identity: run.identity({ set: set.id }) }, this.display.shots[this.#stage] ? this.#stage : 0);
  }
}

/** Sets with their y, outermost first. */
function payers(entries, link) {
  const rows = entries
    .slice(-MOST_ROWS)
    .reverse()
    .map(({ set, y }) => h("tr", {}, h("td", {}, link(set)), h("td", {}, "y = ", num(y))));
  const rest = entries.slice(0, -MOST_ROWS);
  if (rest.length)
    rows.push(
      h(
        "tr",
        {},
        h("td", {}, count(rest.length, "more set")),
        h("td", {}, "y = ", num(rest.reduce((sum, { y }) => sum.add(y), exact(0)))),
      ),
    );
  return h("table", {}, h("tbody", {}, rows));
}

function aboutVertex(state, vertex, now, link, session) {
  const isRoot = session.view.problem.root === vertex;
  const rooting = button(
    isRoot ? "Remove the root" : "Make it the root",
    () => session.changeProblem({ root: isRoot ? null : vertex }),
    { id: "make-root" },
  );
  const set = setAround(state, vertex);
  if (!set) return [h("p", {}, "It is outside this subproblem."), rooting];
  const chain = state.run.chain(vertex, state.frame).map((own) => ({ set: own, y: dual(state, own, now) }));
  return [
    facts([
      ["its set", [link(set), isActive(state, set) ? ", active" : ", neutral"]],
      ["in the kernel", inKernel(state, vertex) ? "yes" : "no"],
      ["budget left", num(exact(set.potential).sub(chain.at(-1).y))],
      ["y around it", num(chain.reduce((sum, { y }) => sum.add(y), exact(0)))],
    ]),
    payers(chain, link),
    rooting,
  ];
}

function aboutEdge(state, ends, now, link) {
  const { run, frame } = state;
  const cost = run.graph.edge(ends)?.cost;
  if (cost === undefined)
    return h(
      "p",
      {},
      run.graph.allEdgesKnown
        ? "The graph has no such edge."
        : "If the graph has this edge, it is too dear to have been sent to the page.",
    );
  if (!ends.every((end) => run.leaf.has(end)))
    return facts([
      ["cost", num(cost)],
      ["status", "outside this subproblem"],
    ]);
  const gauge = load(state, ends, now);
  const made = run.sets.find(
    (set) => set.edge && set.born <= frame && run.graph.edge(set.edge) === run.graph.edge(ends),
  );
  const [a, b] = ends.map((end) => setAround(state, end));
  let status = gauge.due
    ? say`tight at time ${num(gauge.due)} at present rates, filling from ${gauge.rate === 2 ? "both ends" : "one end"}`
    : "stalled: both its sets are neutral";
  if (a === b)
    status = made
      ? say`in the forest since time ${num(run.timeAt(made.born))}`
      : "inside one set, so its load has stopped";
  return [
    facts([
      ["cost", num(cost)],
      ["load", num(gauge.total)],
      ["slack", num(gauge.slack)],
      ["status", status],
    ]),
    payers(
      gauge.payers.filter(({ y }) => y.gt(0)),
      link,
    ),
  ];
}

function aboutSet(state, set, now, link) {
  const { run, frame } = state;
  const born = ["born", say`at time ${num(run.timeAt(set.born))}`];
  if (set.born > frame) return facts([["members", run.setName(set.id)], ["status", "not formed yet"], born]);
  const y = dual(state, set, now);
  const atBirth = stateAt(run, set.born);
  const kernel = run.members(set).filter((vertex) => inKernel(atBirth, vertex));
  const stopped = stopFrame(set) <= frame && num(run.timeAt(stopFrame(set)));
  let neutral = stopped
    ? say`never: it merged at time ${stopped}`
    : say`at time ${num(dueTime(state, { set: set.id }) ?? 0)}, unless it merges first`;
  if (set.neutral <= frame) neutral = say`since time ${stopped}`;
  return facts([
    ["members", run.graph.setName(run.members(set), 40)],
    ["kernel", `${run.graph.setName(kernel, 14)}: ${set.kernel}`],
    ["π", num(set.potential)],
    ["y", num(y)],
    ["budget left", num(exact(set.potential).sub(y))],
    born,
    ["neutral", neutral],
    set.children.length > 0 && ["made of", [link(set.children[0]), " and ", link(set.children[1])]],
    set.merged <= frame && ["part of", link(set.parent)],
  ]);
}
