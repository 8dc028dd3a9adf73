// What is drawn on two runs side by side: where they differ, and the paper's names for the critical tie.
import { edgeKey, extent } from "../frame/graph.js";
import { exact } from "../frame/numbers.js";
import { forestEdges, inKernel, isActive, setAround } from "../frame/state.js";
import { piecesOf } from "../words/tie.js";

const LEGIBLE = 16; // the most vertices that a pane should have room for in a row

/** The edges that only `own` has, and the vertices whose set is active, or whose kernel holds them, in one only. */
export function differences(own, other) {
  const theirs = new Set(forestEdges(other).map(edgeKey));
  const standing = (state, vertex) => `${inKernel(state, vertex)} ${isActive(state, setAround(state, vertex))}`;
  return {
    edges: forestEdges(own).filter((edge) => !theirs.has(edgeKey(edge))),
    vertices: own.run.trace.vertices.filter((vertex) => standing(own, vertex) !== standing(other, vertex)),
  };
}

/** At the instant of the tie, its pieces have their names and the rest is quiet. After it, the edges keep theirs. */
export function tieNames({ run, frame }, criticalTime) {
  const { tie, threshold } = run.about;
  if (!tie || !exact(run.trace.budget).equals(threshold)) return [];
  const order = exact(run.timeAt(frame)).compare(criticalTime);
  if (order < 0) return [];
  const edges = [{ edge: tie.e, label: "e" }, ...(tie.f ? [{ edge: tie.f, label: "f" }] : [])];
  if (order > 0 || frame > run.growth) return edges;
  const pieces = piecesOf(tie);
  const [ends, path] = [[pieces[0], pieces.at(-1)], pieces.slice(1, -1)];
  const kernels = ends.map(({ name, region }, i) => ({ region: tie.sides[i]?.kernel ?? region, label: name }));
  return [
    ...edges,
    ...kernels.map((mark) => ({ ...mark, radius: "radius" })),
    ...path.slice(0, 8).map(({ name, region }) => ({ region, label: name, radius: "innerRadius" })),
    { only: [...kernels, ...path].flatMap(({ region }) => region.vertices) },
  ];
}

/** What to keep in view: the tied edges, and as many of the pieces as leave them legible, the smallest first. */
export function tieFocus({ e, f, chain, sides }, { xy, spacing }) {
  const span = (vertices) => {
    const { left, top, right, bottom } = extent([...vertices].map((vertex) => xy[vertex]).filter(Boolean));
    return Math.max(right - left, bottom - top);
  };
  const kernels = [chain[0], chain.at(-1)].map((end, i) => sides[i]?.kernel ?? end);
  const bySize = (a, b) => a.vertices.length - b.vertices.length;
  const sets = sides.flatMap((side) => side?.set ?? []);
  let focus = new Set([...e, ...(f ?? [])]);
  for (const { vertices } of [...kernels, ...chain.slice(1, -1), ...sets].sort(bySize)) {
    const wider = new Set([...focus, ...vertices]);
    if (span(wider) <= Math.max(LEGIBLE * spacing, 1.2 * span(focus))) focus = wider;
  }
  return [...focus];
}
