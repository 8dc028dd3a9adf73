// Points whose distances are near those of a table: classical scaling, and then stress majorization.
import { heading, listOf, seededRandom, square, sum } from "./numbers.js";
import { norm } from "./plane.js";

const SETTLED = 1e-4;
// Each vertex overshoots its best place, which spreads a correction over a large mesh in far fewer sweeps.
const OVERSHOOT = 1.6;

export function* leastStress(distances) {
  const points = yield* scaled(distances);
  for (let sweep = 0; sweep < Math.min(150, 8000 / points.length); sweep++) {
    yield;
    const moves = distances.map((row, v) => relax(points, v, row));
    if (Math.max(...moves) < SETTLED) break;
  }
  return points;
}

/** Move v towards the mean of the places where the others want it, the near ones most. Returns how far that was. */
function relax(points, v, distances) {
  const point = points[v];
  let x = 0;
  let y = 0;
  let total = 0;
  for (let u = 0; u < points.length; u++) {
    if (u === v) continue;
    const dx = point.x - points[u].x;
    const dy = point.y - points[u].y;
    const weight = 1 / square(distances[u]);
    const push = weight * (distances[u] / (norm(dx, dy) + 1e-9) - 1);
    x += push * dx;
    y += push * dy;
    total += weight;
  }
  point.x += (OVERSHOOT * x) / total;
  point.y += (OVERSHOOT * y) / total;
  return norm(x, y) / total;
}

function* scaled(distances) {
  const [n, random, matrix] = [distances.length, seededRandom(), innerProducts(distances)];
  // Where symmetry leaves the axes open, as in a star, they stay near their start, so that is a ring.
  // The noise gives the start a part along every eigenvector.
  const ring = listOf(n, (v) => heading(v / n));
  const start = (axis) => Float64Array.from(ring, (point) => point[axis] + 0.1 * (random() - 0.5));
  const xs = yield* takeAxis(matrix, start("x"));
  const ys = yield* takeAxis(matrix, start("y"));
  // The trace of the ring parts vertices that scaling puts in one place.
  return ring.map(({ x, y }, v) => ({ x: xs[v] + 1e-4 * x, y: ys[v] + 1e-4 * y }));
}

/** Of points around 0 that had these distances. */
function innerProducts(distances) {
  const means = distances.map((row) => dot(row, row) / row.length);
  const mean = sum(means) / means.length;
  const matrix = distances.map((row) => row.slice());
  for (const [u, row] of matrix.entries()) {
    for (let v = 0; v < row.length; v++) row[v] = (means[u] + means[v] - mean - square(row[v])) / 2;
  }
  return matrix;
}

/** The coordinates along the matrix's main axis, which is then taken out of the matrix. */
function* takeAxis(matrix, start) {
  // Power iteration finds the eigenvalue of greatest size, which may be negative. A shift by that size rules this out.
  const shift = (yield* dominant(matrix, 0, start, 4)).size;
  const { vector, size } = yield* dominant(matrix, shift, start, 30);
  const scale = Math.sqrt(Math.max(size - shift, 0));
  const axis = vector.map((value) => scale * value);
  for (const [u, row] of matrix.entries()) {
    for (let v = 0; v < row.length; v++) row[v] -= axis[u] * axis[v];
  }
  return axis;
}

function* dominant(matrix, shift, start, rounds) {
  let [vector, size] = [start, 0];
  for (let round = 0; round < rounds; round++) {
    yield;
    const image = times(matrix, shift, vector);
    size = Math.sqrt(dot(image, image));
    vector = image.map((value) => value / (size || 1));
  }
  return { vector, size };
}

function times(matrix, shift, vector) {
  const image = new Float64Array(vector.length);
  for (let v = 0; v < vector.length; v++) image[v] = dot(matrix[v], vector) + shift * vector[v];
  return image;
}

function dot(first, second) {
  let total = 0;
  for (let i = 0; i < first.length; i++) total += first[i] * second[i];
  return total;
}
