// What a frame has to draw, by kind: of the growth, of the pick, or of an outcome. scene.js gives each its style.

import { edgeKey } from "../frame/graph.js";
import { exact, short } from "../frame/numbers.js";
import { dual, edgesInPlay } from "../frame/readouts.js";
import { forestEdges, inKernel, isActive, partInTree, pathName, setAround } from "../frame/state.js";
import { decimal } from "../frame/words.js";
import { outline } from "./outline.js";
import { segments, setOutline, skeleton } from "./shapes.js";

/** `only`, if given, are the vertices whose sets stay loud while the growth is shown. */
export function partsOf({ graph, frame, state }, look, only) {
  const plain = graph.sparse ? graph.edges.map(({ ends }) => ends) : [];
  if (frame.outcome) return { plain, ...outcomeParts(graph, frame, look) };
  if (state.pick) return { plain, ...pickParts(state, look) };
  const growth = growthParts(frame, state, look, plain, only);
  return frame.race && frame.time !== null ? { ...growth, ...raceParts(frame.race, state) } : growth;
}

/** The wider outline leaves room for neutral sets inside, which a lone vertex does not need. */
export const outlineRadius = (set, { frame }) =>
  set.size === 1 || set.merged <= frame ? "innerRadius" : "outerRadius";

const within = (test) => (edge) => edge.every(test);

function growthParts(frame, state, look, allEdges, only) {
  const { run } = state;
  const event = run.events[state.frame - 1];
  const marks = frame.closing ? [] : eventMarks(run, event);
  const subjects = only && [...only, ...marks.flatMap(({ edge, set }) => edge ?? set.least)];
  const loudSets = only && new Set(subjects.map((vertex) => setAround(state, vertex)));
  const loud = (vertex) => !only || loudSets.has(setAround(state, vertex));
  const present = (vertex) => state.gone[run.leaf.get(vertex)] === false;
  const kernel = (vertex) => inKernel(state, vertex) && loud(vertex);
  const forest = forestEdges(state);
  const rings = (sets) =>
    sets.filter((set) => loud(set.least)).flatMap((set) => setOutline(run, set, look[outlineRadius(set, state)], look));
  const current = (active) => state.current.filter((set) => isActive(state, set) === active);
  const justPruned = (set) => set.pruned === state.frame && !frame.closing;
  const inner = state.inner.filter((set) => !state.gone[set.id] || justPruned(set) || run.graph.n <= 25);
  const loads = only ? [] : edgesInPlay(state);
  return {
    kernel: { vertices: run.trace.vertices.filter(kernel), edges: forest.filter(within(kernel)) },
    active: rings(current(true)),
    neutral: rings([...current(false), ...inner]),
    loads,
    plain: run.graph.sparse && !only ? allEdges : loads.map(({ ends }) => ends),
    solid: forest.filter((edge) => edge.every(present) && loud(edge[0])),
    faded: forest.filter((edge) => !edge.every(present) && loud(edge[0])),
    quiet: forest.filter((edge) => !loud(edge[0])),
    styleOf: (vertex) => (present(vertex) ? "plain" : "faded"),
    loud: only && loud,
    marks,
  };
}

/** The picked tree is paid for as the moats grow: its edges between two sets fill, and the rest are full. */
function raceParts({ last, degrees, uncounted }, state) {
  const { run } = state;
  const tree = run.picked;
  const [held, own] = [new Set(tree.vertices), new Set(tree.edges.map(edgeKey))];
  const skipped = new Set(uncounted);
  const between = ([u, v]) => setAround(state, u) !== setAround(state, v);
  const unpaid = tree.edges.filter((edge) => between(edge) && run.graph.hasAll(edge));
  return {
    kernel: null,
    plain: [],
    solid: [],
    faded: forestEdges(state).filter((edge) => !own.has(edgeKey(edge))),
    fadedKey: "unused",
    picked: tree.edges.filter((edge) => !between(edge)),
    treeKey: "paid",
    unpaid,
    counted: ({ id }) => degrees[id] > 0 && !skipped.has(id),
    loads: unpaid.flatMap((edge) => run.graph.edge(edge) ?? []),
    styleOf: (vertex) => (held.has(vertex) ? "plain" : "faded"),
    marks: tree.edges.length ? [{ vertex: last, label: "v" }] : [],
  };
}

function eventMarks(run, event) {
  if (!event) return [];
  const lit = { tone: "event", named: true };
  const sets = (event.edge ? event.kernel.restored : [event.set]).map((id) => ({ set: run.sets[id], ...lit }));
  return event.edge ? [{ edge: event.edge, ...lit }, ...sets] : sets;
}

function pickParts(state, look) {
  const { run, pick } = state;
  const event = run.events[state.frame - 1];
  const faded = forestEdges(state);
  if (pick.tree) return { ...treeParts(pick.tree), faded, marks: event.type === "bound" ? boundMarks(run, event) : [] };

  const { start, kept, dropped } = pick;
  const large = new Set(start.vertices);
  const left = (vertex) => large.has(vertex) && !dropped.has(vertex);
  const inSmallKernel = (vertex) => large.has(vertex) && !start.path.some((id) => run.holds(run.sets[id], vertex));
  const regionOf = (vertices) => {
    const own = new Set(vertices);
    return { vertices, edges: start.edges.filter(within((vertex) => own.has(vertex))) };
  };
  // A set is drawn as the sentence counts it: without what was pruned from it.
  const path = start.path.map((id) => regionOf(run.members(run.sets[id]).filter((vertex) => large.has(vertex))));
  const lit = (id, style) => ({ region: regionOf(partInTree(state, id)), tone: "event", named: true, ...style });
  const marks = path.slice(0, 12).map((region, i) => ({ region, label: pathName(run, start, start.path[i]) }));
  if (event.halves?.length) {
    const half = (id, i) => lit(id, { thin: true, key: "named", label: ["X₁", "X₂"][i], radius: "innerRadius" });
    marks.unshift(...event.halves.map(half));
  } else if (event.type === "pick" && event.set !== null) marks.push(lit(event.set));
  if (event.type === "pick" && event.entry !== null) marks.unshift({ vertex: event.entry, label: "w", named: true });
  return {
    kernel: regionOf(start.vertices.filter(inSmallKernel)),
    neutral: path.flatMap((region) => outline(skeleton(run.graph, region), look.outerRadius)),
    faded: [...faded, ...start.edges],
    solid: start.edges.filter((edge) => edge.every(left) && !edge.every((vertex) => kept.has(vertex))),
    picked: start.edges.filter(within((vertex) => kept.has(vertex))),
    styleOf: (vertex) => (kept.has(vertex) ? "picked" : left(vertex) ? "plain" : "faded"),
    marks,
  };
}

function boundMarks(run, { set: q, potential, richer }) {
  const rich = { tone: "differs", key: "richer", radius: "innerRadius" };
  return [
    {
      set: run.sets[q],
      tone: "event",
      key: "named",
      label: `Q: π = ${short(potential)}`,
      thin: true,
      radius: "outerRadius",
    },
    ...richer.map((own) => ({ set: run.sets[own.set], label: `richer: π = ${short(own.potential)}`, ...rich })),
  ];
}

function treeParts({ vertices, edges }) {
  const chosen = new Set(vertices);
  return { picked: edges, styleOf: (vertex) => (chosen.has(vertex) ? "picked" : "faded"), marks: [] };
}

/** The smallest set around a tree, and the sets left out whose budget went on into the moats that it crosses. */
function ledgerMarks({ donors, run, around, potential }) {
  const spare = (set) => exact(set.potential).sub(dual({ run, frame: run.growth }, set));
  const style = { tone: "budgetText", key: "spare", thin: true, radius: "innerRadius" };
  const o = {
    tone: "soft",
    key: "around",
    thin: true,
    radius: "outerRadius",
    label: `O: π = ${decimal(potential).main}`,
  };
  const marks = donors
    .map((id) => run.sets[id])
    .map((set, i) => ({ region: run.region(set), ...style, label: i < 8 && `+${decimal(spare(set)).main}` }));
  return around === null ? marks : [{ region: run.region(run.sets[around]), ...o }, ...marks];
}

function outcomeParts(graph, { outcome, outcomes, step, ledger }, look) {
  const [garg] = outcomes;
  if (ledger) return { ...treeParts(outcome), marks: ledgerMarks(ledger) };
  if (outcome.kind === "chosen") {
    const parts = treeParts(outcome);
    return { ...parts, treeKey: "chosen", styleOf: (vertex) => parts.styleOf(vertex).replace("faded", "plain") };
  }
  const treeKey = { tour: "tour", budget: "chosen" }[outcome.kind.replace("improved-", "")] ?? "picked";
  if (outcome.kind.startsWith("improved-")) {
    const before = outcomes[outcomes.indexOf(outcome) - 1];
    return { ...treeParts(outcome), beneath: before.edges, beneathKey: "before", treeKey };
  }
  if (outcome.kind !== "walk") {
    return { ...treeParts(outcome), beneath: outcome === garg ? [] : garg.edges, treeKey };
  }
  const stops = [...new Set(outcome.vertices.slice(0, step + 1))];
  // Each edge is walked once in each direction, so keeping to one side goes around the tree.
  const walk = segments(graph, outcome.edges.slice(0, step)).map(([[ax, ay], [bx, by]]) => {
    const scale = (9 * look.line) / (Math.hypot(bx - ax, by - ay) || 1);
    const [dx, dy] = [(ay - by) * scale, (bx - ax) * scale];
    return [
      [ax + dx, ay + dy],
      [bx + dx, by + dy],
    ];
  });
  const parts = treeParts({ vertices: stops, edges: stops.slice(1).map((stop, i) => [stops[i], stop]) });
  return {
    ...parts,
    treeKey: "tour",
    beneath: garg.edges,
    walk,
    styleOf: (vertex) =>
      parts.styleOf(vertex) === "faded" && garg.vertices.includes(vertex) ? "plain" : parts.styleOf(vertex),
    marks: [{ vertex: stops.at(-1), tone: "event", named: true, label: `stop ${stops.length}` }],
  };
}
