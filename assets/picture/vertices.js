// The top layer: the vertices, and the budgets that drain as time runs.
//
// A vertex starts full, with λ₁. What a set has left stands at one level in all its vertices, so a merge pools it.

import { float } from "../frame/numbers.js";
import { budgetLeft, budgetText } from "../frame/readouts.js";
import { isActive } from "../frame/state.js";
import { labelShapes } from "./labels.js";
import { areas, discs, text } from "./shapes.js";

const ARC_STEPS = 8;

export function vertexScene({ graph, state }, { styleOf, labels, growing, loud }, time, look) {
  const { colours, line, radii } = look;
  const groups = { faded: [], quiet: [], plain: [], picked: [] };
  const groupOf = (vertex) => (loud && !loud(vertex) && styleOf(vertex) === "plain" ? "quiet" : styleOf(vertex));
  for (const [vertex, at] of graph.xy.entries()) groups[groupOf(vertex)].push([...at, radii[vertex]]);
  const rim = (stroke) => ({ stroke, width: Math.min(1.6 * line, look.radius / 2.5) });
  const ink = { faded: colours.soft, quiet: colours.soft, plain: colours.ink, picked: colours.onPicked };
  const name = (at, vertex) =>
    look.namedInside[vertex]
      ? text(at, graph.label(vertex), { size: look.nameSize * radii[vertex], fill: ink[groupOf(vertex)], bold: true })
      : [];
  const moved = growing && time !== state.run.times[state.frame];
  const budget = (label) =>
    labelShapes(moved ? { ...label, content: budgetText(budgetLeft(state, label.set, time), 3) } : label, look);
  return [
    discs(groups.faded, { fill: colours.paper, ...rim(colours.faint), key: "leftOut" }),
    discs(groups.quiet, { fill: colours.paper, ...rim(colours.faint), key: "quiet" }),
    discs(groups.plain, { fill: colours.paper, ...rim(colours.ink), key: null }),
    discs(groups.picked, { fill: colours.picked, ...rim(colours.picked), key: null }),
    areas(growing ? levels(state, time, look, rim().width / 2, loud) : [], { fill: colours.budget, key: "budget" }),
    ...graph.xy.flatMap(name),
    ...labels.filter(({ set }) => set).flatMap(budget),
  ];
}

function levels(state, time, { radii, unit }, inset, loud) {
  const { run } = state;
  const full = float(run.trace.budget);
  return state.current.flatMap((set) => {
    const share =
      isActive(state, set) && (!loud || loud(set.least)) && budgetLeft(state, set, time) / (full * set.size);
    if (!(share > 0)) return [];
    const level = (vertex) => {
      const radius = radii[vertex] - inset;
      // However little is left, it shows.
      return filled(run.graph.xy[vertex], radius, Math.min(1, Math.max(share, (0.8 * unit) / radius)));
    };
    return run
      .members(set)
      .filter((vertex) => vertex < run.graph.n)
      .map(level);
  });
}

/** A disc's lower part, up to a share of its height. */
function filled([x, y], radius, share) {
  const half = Math.acos(1 - 2 * share);
  return Array.from({ length: 2 * ARC_STEPS + 1 }, (_, i) => {
    const angle = half * (i / ARC_STEPS - 1);
    return [x + radius * Math.sin(angle), y + radius * Math.cos(angle)];
  });
}
