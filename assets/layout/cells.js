// The vertices in the box, sorted into square cells, so that those near a place are found without looking at all.
import { clamp } from "./numbers.js";
import { cornerFor } from "./plane.js";

const SIDE = 0.75;

export class Cells {
  /** `points` are Vectors. After they move, `refill` must be called. */
  constructor(points) {
    const n = points.x.length;
    this.points = points;
    this.corner = cornerFor(n);
    this.columns = Math.ceil((2 * this.corner.x) / SIDE);
    this.rows = Math.ceil((2 * this.corner.y) / SIDE);
    // Cell c holds sorted[starts[c]] up to sorted[starts[c + 1]], so a run of cells in a row is one stretch.
    this.starts = new Int32Array(this.columns * this.rows + 1);
    this.sorted = new Int32Array(n);
    this.found = new Int32Array(n);
  }

  refill() {
    const { starts, sorted } = this;
    starts.fill(0);
    for (let v = 0; v < sorted.length; v++) starts[this.cellOf(v)]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let v = 0; v < sorted.length; v++) sorted[--starts[this.cellOf(v)]] = v;
  }

  /** Put the vertices within reach of (x, y) at the front of `found`, and say how many they are. */
  find(x, y, reach) {
    const { points, starts, sorted, found, columns } = this;
    const left = this.columnOf(x - reach);
    const right = this.columnOf(x + reach);
    const top = this.rowOf(y + reach);
    let count = 0;
    for (let row = this.rowOf(y - reach); row <= top; row++) {
      const end = starts[row * columns + right + 1];
      for (let i = starts[row * columns + left]; i < end; i++) {
        const dx = points.x[sorted[i]] - x;
        const dy = points.y[sorted[i]] - y;
        if (dx * dx + dy * dy <= reach * reach) found[count++] = sorted[i];
      }
    }
    return count;
  }

  cellOf(v) {
    return this.rowOf(this.points.y[v]) * this.columns + this.columnOf(this.points.x[v]);
  }

  columnOf(x) {
    return clamp(((x + this.corner.x) / SIDE) | 0, 0, this.columns - 1);
  }

  rowOf(y) {
    return clamp(((y + this.corner.y) / SIDE) | 0, 0, this.rows - 1);
  }
}
