// The picked tree with each current set shrunk to a dot, which stands where its part of the tree does.

import { extent } from "../frame/graph.js";
import { isActive, setAround } from "../frame/state.js";
import { discs, lines, text } from "./shapes.js";

const MOST_NUMBERED = 24;

/** Shapes for a box of this size, in pixels. A dot holds its degree. `unit` is the size of the type. */
export function dotShapes(state, { degrees, uncounted }, [width, height], unit, colours) {
  const { graph, picked, solution } = state.run;
  const spot = (vertex) => graph.xy[vertex < graph.n ? vertex : solution.root];
  const { left, right, top, bottom } = extent(picked.vertices.map(spot));
  const members = new Map();
  for (const vertex of picked.vertices) {
    const set = setAround(state, vertex);
    members.has(set) ? members.get(set).push(vertex) : members.set(set, [vertex]);
  }
  const numbered = members.size <= MOST_NUMBERED;
  const radius = numbered ? unit * (members.size > 12 ? 0.6 : 0.8) : unit * 0.25;
  const fitted = (value, low, high, size) =>
    size / 2 + ((value - (low + high) / 2) * (size - 2.4 * unit)) / (high - low || 1);
  const places = new Map();
  for (const [set, vertices] of members) {
    const [x, y] = [0, 1].map((axis) => vertices.reduce((sum, v) => sum + spot(v)[axis], 0) / vertices.length);
    places.set(set, [fitted(x, left, right, width), fitted(y, top, bottom, height)]);
  }
  if (numbered) separate([...places.values()], 2.9 * radius, [width, height], 1.2 * radius);

  const links = picked.edges
    .map((edge) => edge.map((end) => setAround(state, end)))
    .filter(([a, b]) => a !== b)
    .map((ends) => ends.map((set) => places.get(set)));
  const skipped = new Set(uncounted);
  const dots = (test, style) =>
    discs(
      [...places].filter(([set]) => test(set)).map(([, at]) => [...at, radius]),
      { key: null, width: radius / 5, ...style },
    );
  const active = (set) => isActive(state, set);
  return [
    lines(links, { key: null, stroke: colours.picked, width: numbered ? unit / 5 : 1 }),
    dots((set) => !active(set), {
      fill: colours.neutralMoats[2],
      stroke: colours.soft,
      dash: [radius / 2.5, radius / 3],
    }),
    dots((set) => active(set) && !skipped.has(set.id), { fill: colours.activeMoats[2], stroke: colours.ink }),
    dots((set) => active(set) && skipped.has(set.id), { fill: colours.paper, stroke: colours.ink }),
    ...(numbered ? [...places] : []).map(([set, at]) =>
      text(at, String(degrees[set.id]), { size: 1.2 * radius, bold: true, fill: colours.ink }),
    ),
  ];
}

/** Push apart the points that are nearer than `gap`, within the box. */
function separate(points, gap, box, margin) {
  for (let round = 0; round < 30; round++) {
    for (const [i, a] of points.entries()) {
      for (const b of points.slice(0, i)) {
        const apart = Math.hypot(a[0] - b[0], a[1] - b[1]);
        if (apart >= gap) continue;
        const away = apart > 1e-6 ? a.map((value, axis) => (value - b[axis]) / apart) : [Math.cos(i), Math.sin(i)];
        for (const axis of [0, 1]) {
          const push = (away[axis] * (gap - apart)) / 2;
          a[axis] = Math.max(margin, Math.min(box[axis] - margin, a[axis] + push));
          b[axis] = Math.max(margin, Math.min(box[axis] - margin, b[axis] - push));
        }
      }
    }
  }
}
