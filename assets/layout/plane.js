// Points { x, y }, segments, and the box to be filled. It is centred on 0 and has one unit of area for each vertex.
import { clamp, heading, least, listOf, square } from "./numbers.js";

export const ASPECT = 1.7;

export const origin = () => ({ x: 0, y: 0 });

export const norm = (x, y) => Math.sqrt(x * x + y * y);

export const squaredDistance = (p, q) => square(p.x - q.x) + square(p.y - q.y);

export const distance = (p, q) => Math.sqrt(squaredDistance(p, q));

export function distanceToSegment(p, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy + 1e-18), 0, 1);
  return norm(p.x - a.x - share * dx, p.y - a.y - share * dy);
}

/** Whether c and d are on opposite sides of the line through a and b. */
export function parts(a, b, c, d) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return (dx * (c.y - a.y) - dy * (c.x - a.x)) * (dx * (d.y - a.y) - dy * (d.x - a.x)) < -1e-12;
}

/** Whether segment ab crosses segment cd. To share an end is not to cross. */
export const crosses = (a, b, c, d) => parts(a, b, c, d) && parts(c, d, a, b);

/** The top right corner of the box for n vertices. */
export const cornerFor = (n) => ({ x: Math.sqrt(n * ASPECT) / 2, y: Math.sqrt(n / ASPECT) / 2 });

export const confined = (x, y, corner) => ({ x: clamp(x, -corner.x, corner.x), y: clamp(y, -corner.y, corner.y) });

/** How far the points reach in the direction (x, y). */
function extent(points, x, y) {
  let low = Infinity;
  let high = -Infinity;
  for (let v = 0; v < points.length; v++) {
    const along = points[v].x * x + points[v].y * y;
    if (along < low) low = along;
    if (along > high) high = along;
  }
  return { middle: (low + high) / 2, size: high - low };
}

/** Stretched to the box, or to a share of it. A drawing that is nearly a line keeps its shape. */
export function fitted(points, share = 1) {
  const [across, up, corner] = [extent(points, 1, 0), extent(points, 0, 1), cornerFor(points.length)];
  const scaleX = (2 * share * corner.x) / Math.max(across.size, up.size / 2);
  const scaleY = (2 * share * corner.y) / Math.max(up.size, across.size / 3);
  return points.map(({ x, y }) => ({ x: (x - across.middle) * scaleX, y: (y - up.middle) * scaleY }));
}

/** In shares of a full turn. It is sought in steps of 3°, and then of 0.1° around the best. */
function lowestTurn(points) {
  const height = (turn) => {
    const { x, y } = heading(turn);
    return extent(points, y, x).size;
  };
  const coarse = listOf(60, (i) => i / 120);
  const roughly = least(coarse, height);
  const fine = listOf(61, (i) => roughly + (i - 30) / 3600);
  return least(fine, height);
}

/** Turned to be as low as it can be, with the first vertex towards the top left. */
export function levelled(points) {
  const { x: cos, y: sin } = heading(lowestTurn(points));
  const turned = points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  const flipX = turned[0].x > extent(turned, 1, 0).middle ? -1 : 1;
  const flipY = turned[0].y < extent(turned, 0, 1).middle ? -1 : 1;
  return turned.map(({ x, y }) => ({ x: flipX * x, y: flipY * y }));
}
