// A canvas that repaints only what has changed.
//
// It is cut into tiles, and each keeps a checksum of the strokes that touch it. Places count to a quarter
// of a pixel, so a moat that has grown by less than that is left as it is.
import { paint } from "./canvas.js";
import { textWidth } from "./font.js";

const TILE = 16; // pixels
const FINENESS = 4;
const FEW = 400; // strokes, up to which painting all is as quick
const LONG = 40; // points, from which a path is taken piece by piece

const mix = (hash, value) => {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
};

export class Layer {
  shapes = [];
  #tiles = null;

  constructor(canvas) {
    this.canvas = canvas;
  }

  resize(width, height) {
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    [this.#tiles, this.shapes] = [null, []];
  }

  show(shapes, view) {
    const { canvas } = this;
    const blank = !strokesIn(this.shapes);
    const before = this.#tiles;
    this.shapes = shapes;
    this.#tiles = strokesIn(shapes) > FEW ? new Tiles(canvas, view, shapes, before) : null;
    if (blank && !strokesIn(shapes)) return;
    const dirty = this.#tiles?.changedSince(before);
    if (dirty?.runs.length === 0) return;
    const context = canvas.getContext("2d");
    context.save();
    if (dirty) {
      context.beginPath();
      for (const run of dirty.runs) context.rect(...run);
      context.clip();
    }
    context.clearRect(0, 0, canvas.width, canvas.height);
    paint(context, dirty ? this.#tiles.within(dirty.flags, shapes) : shapes, view, devicePixelRatio);
    context.restore();
  }
}

const strokesIn = (shapes) => shapes.reduce((sum, { paths, circles }) => sum + ((paths ?? circles)?.length ?? 1), 0);

class Tiles {
  /** Per path: its box and its checksum, in the canvas's pixels. Most paths outlive a frame. */
  #measured;

  constructor({ width, height }, view, shapes, before) {
    [this.columns, this.rows] = [width, height].map((size) => Math.ceil(size / TILE));
    [this.zoom, this.x, this.y] = [view.zoom, view.x, view.y].map((value) => value * devicePixelRatio);
    this.sameView = this.zoom === before?.zoom && this.x === before.x && this.y === before.y;
    this.#measured = this.sameView ? before.#measured : new WeakMap();
    this.sums = new Int32Array(this.columns * this.rows);
    for (const shape of shapes) {
      const { paths, circles, ...style } = shape;
      let seed = 0;
      for (const letter of JSON.stringify(style)) seed = mix(seed, letter.codePointAt(0));
      const add = (tile, hash) => {
        this.sums[tile] += mix(seed, hash);
      };
      for (const stroke of paths ?? circles ?? [shape]) this.#cover(shape, stroke, add);
    }
  }

  /** { flags, runs }: per tile whether it differs, and those that do as rectangles. Null if too many do. */
  changedSince(before) {
    if (!this.sameView) return null;
    const flags = this.sums.map((sum, tile) => sum !== before.sums[tile]);
    const runs = [];
    for (let tile = 0; tile < flags.length; tile++) {
      const column = tile % this.columns;
      if (flags[tile] && column && flags[tile - 1]) runs.at(-1)[2] += TILE;
      else if (flags[tile]) runs.push([column * TILE, ((tile - column) / this.columns) * TILE, TILE, TILE]);
    }
    return flags.reduce((sum, flag) => sum + flag, 0) > flags.length / 3 ? null : { flags, runs };
  }

  /** The shapes, less what touches none of the flagged tiles. */
  within(flags, shapes) {
    let touched = false;
    const note = (tile) => {
      touched ||= flags[tile] > 0;
    };
    const touches = (shape, stroke) => {
      touched = false;
      this.#cover(shape, stroke, note);
      return touched;
    };
    return shapes.flatMap((shape) => {
      if (shape.circles) return { ...shape, circles: shape.circles.filter((circle) => touches(shape, circle)) };
      if (!shape.paths) return touches(shape, shape) ? shape : [];
      return { ...shape, paths: shape.paths.filter((path) => touches(shape, path)) };
    });
  }

  /** Visit each tile that a stroke of a shape may touch, with a checksum of the stroke or its part there. */
  #cover(shape, stroke, visit) {
    const { zoom } = this;
    const margin = ((shape.width ?? 0) / 2) * zoom + 1;
    if (shape.shape === "text") {
      const [x, y, size] = [shape.at[0] * zoom + this.x, shape.at[1] * zoom + this.y, shape.size * zoom];
      const half = (0.51 * textWidth(shape.content, shape.bold) + 0.3) * size;
      this.#box(x - half, y - size, x + half, y + size, 1, 0, visit);
    } else if (shape.circles) {
      const [x, y, radius] = [stroke[0] * zoom + this.x, stroke[1] * zoom + this.y, stroke[2] * zoom];
      this.#box(x, y, x, y, radius + margin, mix(mix(mix(0, x * FINENESS), y * FINENESS), radius * FINENESS), visit);
    } else if (shape.shape === "lines" && !shape.dash && (stroke.length === 2 || stroke.length > LONG)) {
      for (let i = shape.closed ? 0 : 1; i < stroke.length; i++)
        this.#segment(stroke.at(i - 1), stroke[i], margin, visit);
    } else {
      const { left, top, right, bottom, hash } = this.#measure(stroke);
      this.#box(left, top, right, bottom, margin, hash, visit);
    }
  }

  #segment(a, b, margin, visit) {
    const [x, y] = [a[0] * this.zoom + this.x, a[1] * this.zoom + this.y];
    const [dx, dy] = [(b[0] - a[0]) * this.zoom, (b[1] - a[1]) * this.zoom];
    const hash = mix(mix(mix(mix(0, x * FINENESS), y * FINENESS), dx * FINENESS), dy * FINENESS);
    const pieces = Math.min(Math.ceil((Math.abs(dx) + Math.abs(dy)) / (2 * TILE)) || 1, 60);
    for (let i = 0; i < pieces; i++) {
      const [x0, x1] = [x + (dx * i) / pieces, x + (dx * (i + 1)) / pieces];
      const [y0, y1] = [y + (dy * i) / pieces, y + (dy * (i + 1)) / pieces];
      this.#box(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), margin, hash, visit);
    }
  }

  #measure(path) {
    let known = this.#measured.get(path);
    if (known) return known;
    known = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity, hash: 0 };
    for (const point of path) {
      const [x, y] = [point[0] * this.zoom + this.x, point[1] * this.zoom + this.y];
      known.left = Math.min(known.left, x);
      known.top = Math.min(known.top, y);
      known.right = Math.max(known.right, x);
      known.bottom = Math.max(known.bottom, y);
      known.hash = mix(mix(known.hash, x * FINENESS), y * FINENESS);
    }
    this.#measured.set(path, known);
    return known;
  }

  #box(left, top, right, bottom, margin, hash, visit) {
    const first = Math.max(0, Math.floor((left - margin) / TILE));
    const last = Math.min(this.columns - 1, Math.floor((right + margin) / TILE));
    const lowest = Math.min(this.rows - 1, Math.floor((bottom + margin) / TILE));
    for (let row = Math.max(0, Math.floor((top - margin) / TILE)); row <= lowest; row++) {
      for (let column = first; column <= last; column++) visit(row * this.columns + column, hash);
    }
  }
}
