// The part of the picture that moves between events: moats and the loads on edges.
import { depth } from "../frame/readouts.js";
import { isActive, setAround, stopFrame } from "../frame/state.js";
import { discs, lines } from "./shapes.js";

const MOST_DISCS = 1500;
const MOST_STILL_DISCS = 40_000; // where they are painted once
const MOST_BANDS = 3;

export function movingScene(state, scene, time, look) {
  if (!state || time === null) return [];
  const { colours } = look;
  const current = state.current.filter((set) => scene.loud?.(set.least) ?? true);
  const counted = scene.counted && hasEveryBand(state.run) && scene.counted;
  const keyOf = counted
    ? (set) => (counted(set) ? "counted" : "uncounted")
    : (set, outer) => (outer === "neutralMoat" || set.neutral <= state.frame ? "neutralMoat" : "moat");
  const fills = counted
    ? { counted: colours.activeMoats, uncounted: colours.otherMoats }
    : { moat: colours.activeMoats, neutralMoat: colours.neutralMoats };
  return [...bands(state, current, time, keyOf, fills), ...loads(state, scene, time, look)];
}

/**
 * Each set's moat as a band around its vertices, the outer ones first. There are none unless cost is drawn length.
 * `keyOf` names a band, given the name of the one around it, and `fills` has three shades for each name.
 */
export function bands(state, current, time, keyOf, fills, still = false) {
  const { run, frame } = state;
  const { graph } = run;
  if (!graph.perCost) return [];
  const around = (set, beyond) =>
    run
      .members(set)
      .filter((vertex) => vertex < graph.n)
      .map((vertex) => [...graph.xy[vertex], Math.max(0, depth(state, vertex, time) - beyond) * graph.perCost])
      .filter(([, , radius]) => radius > 0);

  if (!hasEveryBand(run, still)) {
    const merged = (key) => current.filter((set) => keyOf(set) === key).flatMap((set) => around(set, 0));
    return Object.keys(fills)
      .reverse()
      .map((key) => discs(merged(key), { key, fill: fills[key][0] }));
  }
  const shapes = [];
  const pending = current.map((set) => ({ set, beyond: 0, outer: null, painted: 0 }));
  for (const { set, beyond, outer, painted } of pending) {
    const y = (stopFrame(set) <= frame ? run.times[stopFrame(set)] : time) - run.times[set.born];
    const key = keyOf(set, outer);
    // Deep bands of one colour say little, and each costs a disc for every vertex inside.
    const level = key === outer ? painted : 0;
    const shown = y > 0 && (graph.n <= 25 || level < MOST_BANDS);
    if (shown) shapes.push(discs(around(set, beyond), { key, fill: fills[key][set.level % 3] }));
    pending.push(
      ...set.children.map((child) => ({ set: child, beyond: beyond + y, outer: key, painted: level + shown })),
    );
  }
  return shapes;
}

/** Otherwise each current set has one band, for all the moats within it. */
export const hasEveryBand = (run, still = false) =>
  run.sets.reduce((sum, set) => sum + set.size, 0) <= (still ? MOST_STILL_DISCS : MOST_DISCS);

/** The point at a share of an edge's cost. Where length is not cost, the vertices hide none of it. */
export function along({ xy, perCost }, [near, far], share, { radii }) {
  const [from, to] = [xy[near], xy[far]];
  const rim = perCost ? 0 : Math.min(0.5, radii[near] / Math.hypot(to[0] - from[0], to[1] - from[1]));
  return from.map((start, axis) => start + (rim + share * (1 - 2 * rim)) * (to[axis] - start));
}

/** An edge between two sets fills from both ends. */
function loads(state, { loads: edges, counted: paying }, time, look) {
  const { graph } = state.run;
  const paths = { load: [], spentLoad: [] };
  for (const { ends, value } of edges) {
    for (const half of [ends, ends.toReversed()]) {
      const share = Math.min(1, depth(state, half[0], time) / value);
      if (!(share > 0)) continue;
      const growing = isActive(state, setAround(state, half[0]));
      paths[growing ? "load" : "spentLoad"].push([graph.xy[half[0]], along(graph, half, share, look)]);
    }
  }
  if (paying) {
    const style = { key: "paid", stroke: look.colours.picked, width: 5.5 * look.line, flat: true };
    return [lines(Object.values(paths).flat(), style)];
  }
  const width = (graph.perCost ? 3.5 : graph.edgeCount > 40 ? 4.5 : 7) * look.line;
  return Object.entries(paths).map(([tone, own]) =>
    lines(own, { key: tone, stroke: look.colours[tone], width, flat: true }),
  );
}
