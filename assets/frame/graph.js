// The graph as it is drawn: labels, places in a world about 1000 wide, and the edges that were sent.
import { float } from "./numbers.js";

/** The same number for both orders of an edge's ends. */
export function edgeKey(ends) {
  const high = Math.max(ends[0], ends[1]);
  return (high * (high + 1)) / 2 + Math.min(ends[0], ends[1]);
}

export function extent(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export class Graph {
  /** An edited graph passes the `placement` of the one before, so that nothing moves. */
  constructor(drawing, placement = null) {
    this.name = drawing.name;
    this.labels = drawing.labels;
    this.n = drawing.labels.length;
    this.edgeCount = drawing.edge_count;
    this.largestK = drawing.largest_k;
    this.drawn = drawing.positions !== null;

    const positions = drawing.positions ?? [];
    const { left, right, top, bottom } = extent(positions);
    const scale = 1000 / (Math.max(right - left, bottom - top) || 400);
    this.placement = placement ?? { x: (left + right) / 2, y: (top + bottom) / 2, scale, stretch: 1 };
    this.positions = positions;
    /** Width over height, if the places are kmst's own and so may be stretched to fill a pane. */
    this.freeShape =
      drawing.skeleton && this.n > 3 && bottom - top > (right - left) / 4 && (right - left) / (bottom - top);
    this.place();
    /** World length per unit of cost, where costs are lengths. Only then are moats discs. */
    this.perCost = drawing.length_per_cost && drawing.length_per_cost * this.placement.scale;

    this.edges = [];
    this.byKey = new Map();
    for (const [u, v, cost] of drawing.edges) this.know([u, v], cost);
    this.allEdgesKnown = this.edges.length === this.edgeCount;
    this.sparse = this.edgeCount <= Math.max(20, 3.2 * this.n) && this.n <= 700;
  }

  /** Put every vertex where the drawing has it. */
  place() {
    const stretch = this.freeShape ? this.placement.stretch : 1;
    this.xy = this.positions.map((point) => this.toWorld(point)).map(([x, y]) => [x, y * stretch]);
    this.nearest = nearestDistances(this.xy);
    // How close the closer vertices are, which limits how large they are drawn.
    const apart = this.nearest.filter(Boolean).sort((a, b) => a - b);
    const quantile = (share) => apart[Math.floor(apart.length * share)] ?? 1000;
    this.spacing = Math.min(quantile(0.3), 1.3 * quantile(0.1));
  }

  /** Stretch a layout of kmst's own towards a pane's width over its height. */
  fill(shape) {
    const stretch = this.freeShape && Math.max(0.5, Math.min(2.4, this.freeShape / shape));
    if (!stretch || Math.abs(stretch / this.placement.stretch - 1) < 0.03) return;
    this.placement.stretch = stretch;
    this.place();
  }

  toWorld([x, y]) {
    const { placement } = this;
    return [(x - placement.x) * placement.scale, (placement.y - y) * placement.scale];
  }

  fromWorld([x, y]) {
    const { placement } = this;
    return [placement.x + x / placement.scale, placement.y - y / placement.scale];
  }

  know(ends, cost) {
    if (!this.hasAll(ends) || this.byKey.has(edgeKey(ends))) return;
    this.edges.push({ ends, u: ends[0], v: ends[1], cost, value: float(cost) });
    this.byKey.set(edgeKey(ends), this.edges.at(-1));
  }

  edge(ends) {
    return this.byKey.get(edgeKey(ends));
  }

  /** Vertices numbered from n are the ones added to a root. They are never drawn, and are called +1, +2 and so on. */
  hasAll(vertices) {
    return vertices.every((vertex) => vertex < this.n);
  }

  label(vertex) {
    const letters = [...(this.labels[vertex] ?? `+${vertex - this.n + 1}`)];
    return letters.length > 24 ? `${letters.slice(0, 12).join("")}…${letters.slice(-11).join("")}` : letters.join("");
  }

  edgeName([u, v]) {
    return `${this.label(u)}–${this.label(v)}`;
  }

  setName(vertices, most = 5) {
    const own = vertices.filter((vertex) => vertex < this.n).sort((a, b) => a - b);
    const names = own.slice(0, own.length > most ? most - 2 : most).map((vertex) => this.label(vertex));
    if (own.length > most) names.push(`… ${own.length - names.length} more`);
    if (own.length < vertices.length) names.push(`${vertices.length - own.length} added`);
    return `{${names.join(", ")}}`;
  }
}

function nearestDistances(points) {
  return points.map(([x, y], own) => {
    let least = 1e6;
    for (let i = 0; i < points.length; i++) {
      if (i !== own) least = Math.min(least, (x - points[i][0]) ** 2 + (y - points[i][1]) ** 2);
    }
    return Math.sqrt(least);
  });
}
