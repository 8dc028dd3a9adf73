// Spread a tree evenly over the box, keeping its edges from crossing.
import { Cells } from "./cells.js";
import { degreesOf } from "./edges.js";
import { Evening } from "./evening.js";
import { Gaps, LONGEST_MOVE } from "./gaps.js";
import { clamp } from "./numbers.js";
import { cornerFor, norm } from "./plane.js";
import { Vectors } from "./vectors.js";

const ROOM = 1.1;
const MOMENTUM = 0.6;

/** Move towards an even density, with edges near their lengths and vertices clear of each other. */
export function* spread(start, tree) {
  const n = start.length;
  // A hub needs room for its neighbours, and its many long edges make each step slow.
  const degrees = degreesOf(n, tree);
  const lengths = tree.map(({ a, b, length }) => Math.max(length, 0.4 * Math.sqrt(Math.max(degrees[a], degrees[b]))));
  const steps = Math.min(40 + n, 200, Math.floor(90_000 / Math.max(...degrees)));

  const [points, forces, moves] = [Vectors.of(start), new Vectors(n), new Vectors(n)];
  const [cells, gaps, evening] = [new Cells(points), new Gaps(points, tree), new Evening(points)];
  for (let step = 0; step < steps; step++) {
    cells.refill();
    yield* gaps.find(cells);
    evening.setPulls(forces);
    forces.scale(0.3, 0.2);
    yield;
    addSprings(forces, points, tree, lengths);
    addRepulsion(forces, points, cells);
    gaps.addPushes(forces);
    yield;

    moves.scale(MOMENTUM, LONGEST_MOVE);
    moves.add(forces);
    // The last quarter of the steps slows to a stop.
    moves.scale(1, LONGEST_MOVE * Math.min(1, 4 * (1 - step / steps)));
    endInBox(moves, points);
    gaps.holdBack(moves);
    points.add(moves);
  }
  return points.toPoints();
}

/** Their pull is bounded, or the leaves of a hub would be crushed against it. */
function addSprings(forces, { x, y }, tree, lengths) {
  for (let i = 0; i < tree.length; i++) {
    const { a, b } = tree[i];
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const length = norm(dx, dy) + 1e-30;
    const pull = clamp(0.15 * (length - lengths[i]), -0.3, 0.3) / length;
    forces.addOpposed(a, b, pull * dx, pull * dy);
  }
}

function addRepulsion(forces, { x, y }, cells) {
  for (let u = 0; u < x.length; u++) {
    const count = cells.find(x[u], y[u], ROOM);
    for (let i = 0; i < count; i++) {
      const v = cells.found[i];
      if (v <= u) continue;
      const dx = x[u] - x[v];
      const dy = y[u] - y[v];
      const apart = norm(dx, dy) + 1e-30;
      const push = (0.15 * (ROOM / (apart + 0.01) - 1)) / apart;
      forces.addOpposed(u, v, push * dx, push * dy);
    }
  }
}

function endInBox(moves, { x, y }) {
  const corner = cornerFor(x.length);
  for (let v = 0; v < x.length; v++) {
    moves.x[v] = clamp(x[v] + moves.x[v], -corner.x, corner.x) - x[v];
    moves.y[v] = clamp(y[v] + moves.y[v], -corner.y, corner.y) - y[v];
  }
}
