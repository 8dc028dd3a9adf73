// The part of the picture that moves between events: moats and the loads on edges.
import { depth } from "../frame/readouts.js";
import { isActive, setAround, stopFrame } from "../frame/state.js";
import { discs, lines } from "./shapes.js";

const MOST_DISCS = 1500;
const MOST_BANDS = 3;

export function movingScene(state, scene, time, look) {
  if (!state || state.frame > state.run.growth) return [];
  const moats = state.run.graph.perCost ? bands(state, scene.loud ?? (() => true), time, look) : [];
  return [...moats, ...loads(state, scene.loads, time, look)];
}

/** Each set's moat is a band around its vertices. Outer bands are painted first. */
function bands(state, loud, time, { colours }) {
  const { run, frame } = state;
  const { graph } = run;
  const current = state.current.filter((set) => loud(set.least));
  const around = (set, beyond) =>
    run
      .members(set)
      .filter((vertex) => vertex < graph.n)
      .map((vertex) => [...graph.xy[vertex], Math.max(0, depth(state, vertex, time) - beyond) * graph.perCost])
      .filter(([, , radius]) => radius > 0);
  const style = (neutral, shade) =>
    neutral
      ? { key: "neutralMoat", fill: colours.neutralMoats[shade] }
      : { key: "moat", fill: colours.activeMoats[shade] };

  if (run.sets.reduce((sum, set) => sum + set.size, 0) > MOST_DISCS) {
    const merged = (sets, neutral) =>
      discs(
        sets.flatMap((set) => around(set, 0)),
        style(neutral, 0),
      );
    return [true, false].map((neutral) =>
      merged(
        current.filter((set) => isActive(state, set) !== neutral),
        neutral,
      ),
    );
  }
  const shapes = [];
  const pending = current.map((set) => ({ set, beyond: 0, inNeutral: false, painted: 0 }));
  for (const { set, beyond, inNeutral, painted } of pending) {
    const y = (stopFrame(set) <= frame ? run.times[stopFrame(set)] : time) - run.times[set.born];
    const neutral = inNeutral || set.neutral <= frame;
    // Deep bands of one colour say little, and each costs a disc for every vertex inside.
    const level = neutral === inNeutral ? painted : 0;
    const shown = y > 0 && (graph.n <= 25 || level < MOST_BANDS);
    if (shown) shapes.push(discs(around(set, beyond), style(neutral, set.level % 3)));
    pending.push(
      ...set.children.map((child) => ({ set: child, beyond: beyond + y, inNeutral: neutral, painted: level + shown })),
    );
  }
  return shapes;
}

/** An edge between two sets fills from both ends. */
function loads(state, edges, time, look) {
  const { xy, perCost, edgeCount } = state.run.graph;
  const paths = { load: [], spentLoad: [] };
  for (const { ends, value } of edges) {
    for (const [near, far] of [ends, ends.toReversed()]) {
      const share = Math.min(1, depth(state, near, time) / value);
      if (!(share > 0)) continue;
      const [from, to] = [xy[near], xy[far]];
      // Where length is not cost, the load starts at the vertex's rim, so that none of it is hidden.
      const rim = perCost ? 0 : Math.min(0.5, look.radii[near] / Math.hypot(to[0] - from[0], to[1] - from[1]));
      const along = rim + share * (1 - 2 * rim);
      const tip = from.map((start, axis) => start + along * (to[axis] - start));
      paths[isActive(state, setAround(state, near)) ? "load" : "spentLoad"].push([from, tip]);
    }
  }
  const width = (perCost ? 3.5 : edgeCount > 40 ? 4.5 : 7) * look.line;
  return Object.entries(paths).map(([tone, own]) =>
    lines(own, { key: tone, stroke: look.colours[tone], width, flat: true }),
  );
}
