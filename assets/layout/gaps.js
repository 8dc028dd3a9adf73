// The narrow gaps between vertices and edges of the tree. They are pushed open, and no move may close one.
import { clamp, square } from "./numbers.js";
import { norm } from "./plane.js";

export const LONGEST_MOVE = 0.3;
const ROOM = 0.7;
// A vertex and an edge may each go this share of the way across their gap. It is under half, so they never meet.
const CLOSING = 0.4;
const WIDEST = LONGEST_MOVE / CLOSING;

export class Gaps {
  constructor(points, tree) {
    this.points = points;
    this.tree = tree;
    // Gap i is the way (x[i], y[i]) from the nearest point of edges[i] to vertices[i].
    this.count = 0;
    this.vertices = [];
    this.edges = [];
    this.x = [];
    this.y = [];
    this.shares = new Float64Array(points.x.length);
  }

  *find(cells) {
    this.count = 0;
    for (let i = 0; i < this.tree.length; i++) {
      if (i % 200 === 199) yield;
      this.findAlong(this.tree[i], cells);
    }
  }

  /** A long edge is looked up in pieces. */
  findAlong(edge, cells) {
    const { x, y } = this.points;
    const { a, b } = edge;
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const squaredLength = dx * dx + dy * dy + 1e-18;
    const pieces = Math.floor(Math.sqrt(squaredLength) / 1.4) + 1;
    for (let piece = 0; piece < pieces; piece++) {
      const middle = (piece + 0.5) / pieces;
      const count = cells.find(x[a] + middle * dx, y[a] + middle * dy, 1);
      for (let i = 0; i < count; i++) {
        const v = cells.found[i];
        if (v === a || v === b) continue;
        const share = clamp(((x[v] - x[a]) * dx + (y[v] - y[a]) * dy) / squaredLength, 0, 1);
        const gapX = x[v] - x[a] - share * dx;
        const gapY = y[v] - y[a] - share * dy;
        if (gapX * gapX + gapY * gapY > WIDEST * WIDEST) continue;
        this.vertices[this.count] = v;
        this.edges[this.count] = edge;
        this.x[this.count] = gapX;
        this.y[this.count++] = gapY;
      }
    }
  }

  addPushes(forces) {
    const { vertices, edges, x, y } = this;
    for (let i = 0; i < this.count; i++) {
      const push = 0.1 * (ROOM / (norm(x[i], y[i]) + 1e-30) - 1);
      if (push <= 0) continue;
      forces.addOpposed(vertices[i], edges[i].a, push * x[i], push * y[i]);
      forces.addOpposed(vertices[i], edges[i].b, push * x[i], push * y[i]);
    }
  }

  /** Shorten each move to the share of it that all its gaps allow. */
  holdBack(moves) {
    const { vertices, edges, x, y, shares } = this;
    shares.fill(1);
    for (let i = 0; i < this.count; i++) {
      this.limit(moves, vertices[i], -x[i], -y[i]);
      this.limit(moves, edges[i].a, x[i], y[i]);
      this.limit(moves, edges[i].b, x[i], y[i]);
    }
    for (let v = 0; v < shares.length; v++) {
      moves.x[v] *= shares[v];
      moves.y[v] *= shares[v];
    }
  }

  /** (x, y) is the way from v across a gap. */
  limit(moves, v, x, y) {
    const towards = moves.x[v] * x + moves.y[v] * y;
    const allowed = CLOSING * (square(x) + square(y));
    if (towards * this.shares[v] > allowed) this.shares[v] = allowed / towards;
  }
}
