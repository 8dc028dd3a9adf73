// The outline of a set: a contour of the distance to its vertices and tree edges.

import { extent } from "../frame/graph.js";
import { contours } from "../vendor/d3-contour.js";
import { circle, squaredDistance } from "./geometry.js";

const MOST_CELLS = 90_000;

/**
 * Closed rings around all that lies within `radius` of the segments. A lone point is a segment too.
 * They may stray by `tolerance`, which saves points.
 */
export function outline(segments, radius, tolerance = radius / 50) {
  if (!segments.length) return [];
  const { left, top, right, bottom } = extent(segments.flat());
  if (left === right && top === bottom) return [circle([left, top], radius, 24)];
  const area = (right - left + 4 * radius) * (bottom - top + 4 * radius);
  // A grid coarser than the radius would tear the outline, so a huge set gets a wider one.
  const cell = Math.max(radius / 4, Math.min(radius * 0.7, Math.sqrt(area / MOST_CELLS)), Math.sqrt(area / 2e6));
  const level = Math.max(radius / cell, 1);
  const reach = level + 1.5;
  const [x0, y0] = [left, top].map((edge) => edge - (reach + 1) * cell);
  const [width, height] = [right - x0, bottom - y0].map((size) => Math.ceil(size / cell + reach + 2));

  const field = new Float32Array(width * height).fill(-reach);
  for (const segment of segments) {
    const [[ax, ay], [bx, by]] = segment.map(([x, y]) => [(x - x0) / cell - 0.5, (y - y0) / cell - 0.5]);
    const [dx, dy] = [bx - ax, by - ay];
    for (let row = Math.ceil(Math.min(ay, by) - reach); row <= Math.max(ay, by) + reach; row++) {
      // Only the stretch of the segment within reach of this row can matter to it.
      const at = (y, otherwise) => ax + dx * (dy ? Math.max(0, Math.min(1, (y - ay) / dy)) : otherwise);
      const [from, to] = [at(row - reach, 0), at(row + reach, 1)];
      for (let column = Math.ceil(Math.min(from, to) - reach); column <= Math.max(from, to) + reach; column++) {
        const nearness = -Math.sqrt(squaredDistance(column - ax, row - ay, dx, dy));
        if (nearness > field[row * width + column]) field[row * width + column] = nearness;
      }
    }
  }
  const { coordinates } = contours().size([width, height]).contour(field, -level);
  return coordinates
    .flat()
    .map((ring) => thinned(ring, tolerance / cell).map(([x, y]) => [x0 + x * cell, y0 + y * cell]));
}

/** A contour has a point in every cell, even where it runs straight. */
function thinned(ring, tolerance) {
  const kept = [ring[0]];
  for (let from = 0, to = 2; to < ring.length; to++) {
    const [[ax, ay], [bx, by]] = [ring[from], ring[to]];
    const strays = (i) => squaredDistance(ring[i][0] - ax, ring[i][1] - ay, bx - ax, by - ay) > tolerance ** 2;
    if (!strays(to - 1) && !strays((from + to) >> 1)) continue;
    from = to - 1;
    kept.push(ring[from]);
  }
  return kept;
}
