// A vector for each vertex, in flat arrays: the inner loops change them millions of times, and must not allocate.
import { norm } from "./plane.js";

export class Vectors {
  constructor(n) {
    this.x = new Float64Array(n);
    this.y = new Float64Array(n);
  }

  static of(points) {
    const vectors = new Vectors(points.length);
    vectors.x.set(points.map(({ x }) => x));
    vectors.y.set(points.map(({ y }) => y));
    return vectors;
  }

  toPoints() {
    return Array.from(this.x, (x, v) => ({ x, y: this.y[v] }));
  }

  /** Add (x, y) at u, and take it away at v. */
  addOpposed(u, v, x, y) {
    this.x[u] += x;
    this.y[u] += y;
    this.x[v] -= x;
    this.y[v] -= y;
  }

  /** Multiply each by the factor, but make none longer than `longest`. */
  scale(factor, longest) {
    const { x, y } = this;
    for (let v = 0; v < x.length; v++) {
      const length = norm(x[v], y[v]);
      const by = factor * length > longest ? longest / length : factor;
      x[v] *= by;
      y[v] *= by;
    }
  }

  add(others) {
    const { x, y } = this;
    for (let v = 0; v < x.length; v++) {
      x[v] += others.x[v];
      y[v] += others.y[v];
    }
  }
}
