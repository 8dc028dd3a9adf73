// The pull towards an even density: along each of some axes, a vertex belongs where an even filling of the box
// has the point of its rank.
import { heading, listOf } from "./numbers.js";
import { cornerFor } from "./plane.js";

const DIRECTIONS = listOf(12, (i) => heading((i + 0.5) / 24));

export class Evening {
  constructor(points) {
    const n = points.x.length;
    this.points = points;
    this.shadows = new Float64Array(n);
    this.axes = DIRECTIONS.map((direction) => {
      const shadows = this.cast(direction);
      const order = Int32Array.from(shadows.keys()).sort((u, v) => shadows[u] - shadows[v]);
      return { direction, order, even: evenShadows(n, direction) };
    });
  }

  /** Where each vertex falls on an axis. The next call overwrites the result. */
  cast({ x, y }) {
    const { points, shadows } = this;
    for (let v = 0; v < shadows.length; v++) shadows[v] = points.x[v] * x + points.y[v] * y;
    return shadows;
  }

  /** Set each vertex's pull to the mean of the ways to where it belongs. */
  setPulls(pulls) {
    pulls.x.fill(0);
    pulls.y.fill(0);
    for (const axis of this.axes) this.addPulls(pulls, axis);
  }

  addPulls(pulls, { direction, even, order }) {
    const { x, y } = direction;
    const shadows = this.cast(direction);
    resort(order, shadows);
    for (let rank = 0; rank < order.length; rank++) {
      const v = order[rank];
      const way = (even[rank] - shadows[v]) / DIRECTIONS.length;
      pulls.x[v] += way * x;
      pulls.y[v] += way * y;
    }
  }
}

/** Insertion sort, because the order of the step before is nearly right. */
function resort(order, keys) {
  for (let i = 1; i < order.length; i++) {
    const v = order[i];
    let place = i;
    for (; place > 0 && keys[order[place - 1]] > keys[v]; place--) order[place] = order[place - 1];
    order[place] = v;
  }
}

/**
 * Where n points that fill the box evenly fall on an axis, in order.
 * The shadow of a box is a trapezium: a level middle, and a ramp at each end.
 */
function evenShadows(n, direction) {
  const corner = cornerFor(n);
  const halves = [Math.abs(corner.x * direction.x), Math.abs(corner.y * direction.y)];
  const [short, long] = [Math.min(...halves), Math.max(...halves)];
  const inLowerHalf = (share) =>
    share < short / (2 * long) ? Math.sqrt(8 * share * short * long) - short - long : (2 * share - 1) * long;
  return Float64Array.from({ length: n }, (_, rank) => {
    const share = (rank + 0.5) / n;
    return share < 0.5 ? inLowerHalf(share) : -inLowerHalf(1 - share);
  });
}
