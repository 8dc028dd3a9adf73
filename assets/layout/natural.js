// A graph's own shape, such as a grid or a ring.
import { degreesOf, edgesAt, endsAt, otherEnd } from "./edges.js";
import { crosses, distance, distanceToSegment, fitted, levelled } from "./plane.js";
import { leastStress } from "./stress.js";

const MAX_VERTICES = 400;

/** The drawing that best keeps the graph's distances, or null if that is not clear as it is. */
export function* naturalShape(graph) {
  const { n, edges } = graph;
  if (n > MAX_VERTICES || !graph.everyEdge) return null;
  // Costs would only bend a mesh, so it is drawn by its edges alone.
  const mesh = n > 12 && edges.length > n;
  const distances = yield* allDistances(n, mesh ? edges.map((edge) => ({ ...edge, length: 1 })) : edges);
  const points = fitted(levelled(yield* leastStress(distances)));
  for (const flawed of [crowded, grazed, crossed]) {
    yield;
    if (flawed(graph, points)) return null;
  }
  return points;
}

/** Parts of the graph that no path joins are put a little further apart than anything else. */
function* allDistances(n, edges) {
  const [at, rows] = [edgesAt(n, edges), []];
  for (let source = 0; source < n; source++) {
    yield;
    rows.push(distancesFrom(source, at));
  }
  if (!rows[0].includes(Infinity)) return rows;
  const longest = Math.max(...rows.map((row) => Math.max(...row.filter(Number.isFinite))));
  return rows.map((row) => row.map((length) => Math.min(length, longest + 0.5)));
}

/** The lengths differ little, so a vertex seldom enters the queue twice. */
function distancesFrom(source, at) {
  const distances = new Float64Array(at.length).fill(Infinity);
  distances[source] = 0;
  const queue = [source];
  for (const u of queue) {
    for (const edge of at[u]) {
      const v = otherEnd(edge, u);
      if (distances[u] + edge.length >= distances[v]) continue;
      distances[v] = distances[u] + edge.length;
      queue.push(v);
    }
  }
  return distances;
}

function crowded({ n, tree, edges, equalCosts }, points) {
  // Equal costs make a regular shape, which is worth some crowding, most of all a line or a ring.
  const chain = tree.length === n - 1 && Math.max(...degreesOf(n, edges)) <= 2;
  const regularGap = chain ? 0.35 : 0.5;
  const gap = equalCosts ? regularGap : 0.7;
  return points.some((p, u) => points.some((q, v) => u < v && distance(p, q) < gap));
}

function grazed({ edges }, points) {
  const grazes = (edge, v) => !endsAt(edge, v) && distanceToSegment(points[v], points[edge.a], points[edge.b]) < 0.3;
  return edges.some((edge) => points.some((_, v) => grazes(edge, v)));
}

function crossed({ tree, edges, equalCosts }, points) {
  // Symmetry is worth crossings, as in a complete graph, if the tree has none.
  const counted = equalCosts ? tree : edges;
  const cross = (e, f) => crosses(points[e.a], points[e.b], points[f.a], points[f.b]);
  return counted.some((e, i) => counted.some((f, j) => i < j && cross(e, f)));
}
