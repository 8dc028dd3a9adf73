// A tree drawn without crossings: each branch heads into a wedge of directions as wide as it is large.
import { edgesAt, otherEnd } from "./edges.js";
import { heading, listOf, square, sum } from "./numbers.js";
import { distance, origin } from "./plane.js";

/** The order of the branches is free, and is chosen to shorten the other edges. Each vertex's key gives its turn. */
export function* fan({ n, tree, edges }, random) {
  const forest = rooted(n, tree);
  const attempt = (keys) => {
    const points = fanned(forest, keys);
    const length = edges.reduce(
      (total, { a, b, weight }) => total + square(weight) * distance(points[a], points[b]),
      0,
    );
    return { keys, points, length };
  };
  let best = attempt(listOf(n, random));
  for (let round = 0; round < Math.min(3 * n, 30_000 / n); round++) {
    yield;
    const other = attempt(best.keys.map((key) => (random() < 4 / n ? random() : key)));
    if (other.length < best.length) best = other;
  }
  return best.points;
}

function fanned({ roots, children, sizes }, keys) {
  const n = keys.length;
  const points = new Array(n);
  const queue = [{ from: origin(), start: 0, branches: roots }];
  for (const { from, start, branches } of queue) {
    let free = start;
    for (const v of branches.length > 1 ? [...branches].sort((u, w) => keys[u] - keys[w]) : branches) {
      const wedge = sizes[v] / n;
      // A little off the middle of the wedge, so that a long path can fold.
      const step = sizes[v] < n ? heading(free + wedge * (0.3 + 0.4 * keys[v])) : origin();
      points[v] = { x: from.x + step.x, y: from.y + step.y };
      queue.push({ from: points[v], start: free + 0.5 / n, branches: children[v] });
      free += wedge;
    }
  }
  return points;
}

/** Each part of the forest hung from its centroid, with each vertex's children and the size of its branch. */
function rooted(n, tree) {
  const at = edgesAt(n, tree);
  const [roots, children, sizes] = [[], listOf(n, () => []), listOf(n, () => 0)];

  /** Returns the vertices of the root's part, parents first. */
  function hangFrom(root) {
    const [order, seen] = [[root], new Set()];
    for (const v of order) {
      seen.add(v);
      children[v] = at[v].map((edge) => otherEnd(edge, v)).filter((u) => !seen.has(u));
      order.push(...children[v]);
    }
    for (const v of [...order].reverse()) sizes[v] = 1 + sum(children[v].map((child) => sizes[child]));
    return order;
  }

  for (let first = 0; first < n; first++) {
    if (sizes[first]) continue;
    const part = hangFrom(first);
    const centroid = part.findLast((v) => 2 * sizes[v] > part.length);
    hangFrom(centroid);
    roots.push(centroid);
  }
  return { roots, children, sizes };
}
