// One drawing. Cytoscape keeps the viewport, the gestures and a handle to drag for each vertex. Three canvases
// beneath it show the shapes: the moats and loads, what stands still within a frame, and the budgets.

import { extent } from "../frame/graph.js";
import { Layer } from "../paint/layer.js";
import { emphasised } from "../picture/emphasis.js";
import { hitAt } from "../picture/hit.js";
import { makeLook } from "../picture/look.js";
import { movingScene } from "../picture/moats.js";
import { stillScene } from "../picture/scene.js";
import { topScene } from "../picture/vertices.js";
import { captionShapes, wholeScene } from "../picture/whole.js";
import { h, rem } from "../widgets/dom.js";

export class Stage extends EventTarget {
  #settling = 0;
  #repainting = 0;
  #fitting = false;
  #pointed = null;
  #prepared = {};
  /** The vertices to fit in view, or null for all. */
  focus = null;
  /** The depth of moat, as a cost, to leave room for around them. */
  room = 0;
  /** The keys of the shapes that stand out while the rest fade, or null. */
  #lit = null;

  constructor(pane, cy) {
    super();
    Object.assign(this, { pane, cy, theme: "light", boost: 1, graph: null, shot: null, marks: [], time: 0 });
    this.layers = [0, 1, 2].map(() => new Layer(pane.querySelector(".below").appendChild(h("canvas"))));
    this.caption = pane.querySelector(".above").appendChild(h("div", { class: "caption" }));
    this.clock = h("span", { class: "clock" });

    const hit = ({ position: { x, y }, originalEvent }, shot) =>
      this.scene && hitAt([x, y], shot, this.scene.edges, this.look, Boolean(originalEvent?.touches));
    cy.on("viewport", () => this.#moved());
    cy.on("tap", (event) => {
      if (this.scene) this.#tell("tap", { point: [event.position.x, event.position.y], hit: hit(event, this.shot) });
    });
    cy.on("mousemove", (event) => this.#point(event.originalEvent.buttons ? null : hit(event, { graph: this.graph })));
    pane.addEventListener("mouseleave", () => this.#point(null));
    cy.on("drag", "node", ({ target }) => {
      this.graph.xy[target.data("vertex")] = [target.position("x"), target.position("y")];
      this.#prepared = {};
      Object.assign(this.look, { outlines: new Map(), discs: null });
      this.#redraw();
    });
    cy.on("dragfree", "node", ({ target }) => this.#tell("moved", { vertex: target.data("vertex") }));
    new ResizeObserver(() => this.fit()).observe(pane);
  }

  get view() {
    return { zoom: this.cy.zoom(), ...this.cy.pan() };
  }

  setGraph(graph) {
    const sameWorld = graph.placement === this.graph?.placement;
    Object.assign(this, { graph, shot: null, scene: null });
    this.#pointed = null;
    this.cy.elements().remove();
    this.nodes = this.cy.add(graph.xy.map((_, vertex) => ({ data: { vertex } })));
    this.allowDragging(this.draggable);
    sameWorld ? this.restyle() : this.fit();
  }

  /** Otherwise a drag that starts on a vertex pans, like any other. */
  allowDragging(on = false) {
    this.draggable = on;
    this.cy.autoungrabify(!on);
    on ? this.nodes?.unpanify() : this.nodes?.panify();
  }

  /** Put dragged vertices back where the graph has them. */
  restore() {
    this.graph.place();
    this.restyle();
  }

  /** Show a frame. `shot` is { graph, frame, state, root, added }. */
  show(shot, marks, time) {
    if (shot.graph !== this.graph) this.setGraph(shot.graph);
    if (shot !== this.shot) this.#pointed = null;
    Object.assign(this, { shot, marks, time });
    this.#redraw();
  }

  /** Work out a frame's scene before it is asked for. */
  prepare(shot) {
    if (this.scene && !this.marks.length) this.#prepared = { shot, scene: stillScene(shot, this.look) };
  }

  setTime(time) {
    this.time = time;
    const { scene, shot, look, layers } = this;
    if (!scene) return;
    this.#paint(layers[0], movingScene(shot.state, scene, time, look));
    this.#paint(layers[2], topScene(shot, scene, time, look));
  }

  light(keys) {
    if (keys === this.#lit) return;
    this.#lit = keys;
    if (this.look) this.#repaint();
  }

  /** Whether anything on show has this key in the legend. */
  draws(key) {
    const shown = (shape) => shape.key === key && (shape.paths ?? shape.circles).length > 0;
    return this.layers.some(({ shapes }) => shapes.some(shown));
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.pane;
    if (!width || !height || !this.graph) return;
    for (const layer of this.layers) layer.resize(width, height);
    this.cy.resize();
    // The drawing grows with the page's type: on a larger screen, and when presenting.
    this.boost = rem(1) / 15;
    this.headroom = this.caption.offsetHeight;
    const points = this.focus?.filter((vertex) => vertex < this.graph.n) ?? [];
    const { n, drawn } = this.graph;
    // Few vertices have wide moats, and names to go beside them.
    const wanted = ((points.length || n) <= 25 ? (this.graph.perCost ? 70 : 46) : n <= 100 ? 36 : 18) * this.boost;
    const margin = Math.min(wanted, width / 9, height / 9);
    const space = [width - 2 * margin, Math.max(1, height - 1.7 * margin - this.headroom)];
    this.graph.fill(space[0] / space[1]);
    const { xy, spacing } = this.graph;
    const { left, top, right, bottom } = extent(
      points.length ? points.map((vertex) => xy[vertex]) : drawn ? xy : [[0, 0]],
    );
    const least = n <= 2 ? 1000 : points.length && !this.room ? Math.min(600, 6 * spacing) : 1; // or two vertices fill the screen
    const moats = 2 * this.room * (this.graph.perCost ?? 0);
    const zoom = Math.min(
      space[0] / Math.max(right - left + moats, least),
      space[1] / Math.max(bottom - top + moats, least / 2),
    );
    const middle = height - margin - space[1] / 2;
    const pan = { x: (width - zoom * (left + right)) / 2, y: middle - (zoom * (top + bottom)) / 2 };
    this.#fitting = true;
    this.cy
      .minZoom(1e-6)
      .maxZoom(1e6)
      .viewport({ zoom, pan })
      .minZoom(Math.min(zoom / 8, 0.1))
      .maxZoom(zoom * 64);
    this.#fitting = false;
    this.restyle();
  }

  /** Size things for the present zoom and theme. */
  restyle() {
    if (!this.graph) return;
    const { xy } = this.graph;
    this.look = makeLook(this.graph, this.cy.zoom(), this.theme, this.boost);
    const size = 2 * Math.max(this.look.radius, 7 * this.look.unit);
    this.nodes.positions((_, vertex) => ({ x: xy[vertex][0], y: xy[vertex][1] }));
    this.cy.style([
      { selector: "core", style: { "active-bg-opacity": 0 } },
      { selector: "node", style: { width: size, height: size, opacity: 0, "overlay-opacity": 0 } },
    ]);
    this.#reframe();
  }

  /** A frame as a picture for export, under its caption. */
  picture(shot, marks, time, caption) {
    const { look, view, pane } = this;
    return {
      shapes: [...wholeScene(shot, look, marks, time), ...captionShapes(caption, look, this.headroom / view.zoom)],
      view,
      width: pane.clientWidth,
      height: pane.clientHeight,
      paper: look.colours.paper,
    };
  }

  /** Tell the labels what is in view, and what the buttons cover. */
  #reframe() {
    const { zoom, x, y } = this.view;
    const box = (left, top, right, bottom) => ({
      minX: (left - x) / zoom,
      minY: (top - y) / zoom,
      maxX: (right - x) / zoom,
      maxY: (bottom - y) / zoom,
    });
    const under = ({ offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height }) =>
      box(left, top, left + width, top + height);
    this.#prepared = {};
    this.look.window = box(1, this.headroom ?? 0, this.pane.clientWidth - 1, this.pane.clientHeight - 1);
    this.look.covered = [...this.pane.querySelectorAll(".above button")].map(under);
    this.#redraw();
  }

  /** What the pointer is on gets its labels, whatever else has to make way. */
  #point(hit) {
    if (JSON.stringify(hit) === JSON.stringify(this.#pointed)) return;
    this.#pointed = hit;
    this.pane.classList.toggle("pointing", Boolean(hit));
    this.#redraw();
    this.#tell("point", hit);
  }

  #redraw() {
    if (!this.shot || !this.look) return;
    const pointed = this.#pointed ? [{ ...this.#pointed, tone: "selected", key: null, named: true }] : [];
    const marks = [...pointed, ...this.marks];
    const prepared = !marks.length && this.#prepared.shot === this.shot && this.#prepared.scene;
    this.scene = this.graph.drawn ? prepared || stillScene(this.shot, this.look, marks) : null;
    this.#repaint();
  }

  #repaint() {
    if (!this.scene) for (const layer of this.layers) this.#paint(layer, []);
    else this.#paint(this.layers[1], this.scene.shapes);
    this.setTime(this.time);
  }

  #paint(layer, shapes) {
    layer.show(this.#lit ? emphasised(shapes, this.#lit, this.look.colours) : shapes, this.view);
  }

  #moved() {
    clearTimeout(this.#settling);
    if (this.#fitting || !this.look) return;
    cancelAnimationFrame(this.#repainting); // a drag can move the viewport several times in one frame
    this.#repainting = requestAnimationFrame(() => this.#repaint());
    this.#tell("viewport", this.view);
    const zoomed = Math.abs(this.look.unit * this.cy.zoom() - this.boost) > 1e-9;
    this.#settling = setTimeout(() => (zoomed ? this.restyle() : this.#reframe()), 120);
  }

  #tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
