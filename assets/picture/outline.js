// The outline of a set: a contour of the distance to its vertices and tree edges.

import { extent } from "../frame/graph.js";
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
  const wanted = Math.max(radius / 4, Math.min(radius * 0.7, Math.sqrt(area / MOST_CELLS)), Math.sqrt(area / 2e6));
  // There are few grids, and they stand still, so a set that grows keeps the rest of its outline to the pixel.
  const cell = (radius / 4) * 1.4 ** Math.round(Math.log((4 * wanted) / radius) / Math.log(1.4));
  const level = Math.max(radius / cell, 1);
  const reach = level + 1;
  const [x0, y0] = [left, top].map((edge) => Math.floor(edge / cell - reach - 1));
  const [width, height] = [right / cell - x0, bottom / cell - y0].map((size) => Math.ceil(size + reach + 2));

  const field = new Float32Array(width * height).fill(reach * reach); // squared distances, in cells
  for (const [a, b] of segments) {
    const [ax, ay, bx, by] = [a[0] / cell - x0, a[1] / cell - y0, b[0] / cell - x0, b[1] / cell - y0];
    const [dx, dy] = [bx - ax, by - ay];
    for (let row = Math.ceil(Math.min(ay, by) - reach); row <= Math.max(ay, by) + reach; row++) {
      // Only the stretch of the segment within reach of this row can matter to it.
      const from = dy ? ax + dx * Math.max(0, Math.min(1, (row - reach - ay) / dy)) : ax;
      const to = dy ? ax + dx * Math.max(0, Math.min(1, (row + reach - ay) / dy)) : bx;
      const last = Math.max(from, to) + reach;
      for (let column = Math.ceil(Math.min(from, to) - reach); column <= last; column++) {
        const distance = squaredDistance(column - ax, row - ay, dx, dy);
        if (distance < field[row * width + column]) field[row * width + column] = distance;
      }
    }
  }
  const toWorld = (point) => [(x0 + point[0]) * cell, (y0 + point[1]) * cell];
  return contours(field, width, level).map((ring) => thinned(ring, tolerance / cell).map(toWorld));
}

/** Marching squares. d3-contour also sorts holes into their polygons, which takes longer than all the rest. */
function contours(field, width, level) {
  const inside = (place) => field[place] < level * level;
  const steps = [-1, -width, 1, width];
  const passed = new Uint8Array(field.length);
  const rings = [];
  for (let start = width; start < field.length - width; start++) {
    if (!inside(start) || inside(start - 1) || passed[start]) continue;
    const ring = [];
    let [place, side] = [start, 0]; // the contour runs between a place inside and its neighbour on that side
    do {
      if (side === 0) passed[place] = 1;
      const [out, along] = [steps[side], steps[(side + 1) % 4]];
      const near = Math.sqrt(field[place]);
      const share = (Math.sign(out) * (level - near)) / (Math.sqrt(field[place + out]) - near);
      const column = place % width;
      ring.push([column + (side % 2 ? 0 : share), (place - column) / width + (side % 2 ? share : 0)]);
      if (!inside(place + along)) side = (side + 1) % 4;
      else if (!inside(place + along + out)) place += along;
      else [place, side] = [place + along + out, (side + 3) % 4];
    } while (place !== start || side !== 0);
    rings.push([...ring, ring[0]]);
  }
  return rings;
}

/** A contour has a point in every cell, even where it runs straight. */
function thinned(ring, tolerance) {
  const strays = (p, a, b) => squaredDistance(p[0] - a[0], p[1] - a[1], b[0] - a[0], b[1] - a[1]) > tolerance ** 2;
  const kept = [ring[0]];
  for (let from = 0, to = 2; to < ring.length; to++) {
    if (!strays(ring[to - 1], ring[from], ring[to]) && !strays(ring[(from + to) >> 1], ring[from], ring[to])) continue;
    from = to - 1;
    kept.push(ring[from]);
  }
  return kept;
}
