// The editor: what each gesture does to the graph, with undo and redo. Every edit solves again.

import * as edits from "../session/graph-edits.js";
import { byId, fill, h } from "../widgets/dom.js";
import { showError } from "../widgets/notices.js";
import { editorPanel } from "./editor-panel.js";

export class Editor {
  /** { vertex }, { edge } or null. */
  selected = null;
  done = [];
  undone = [];

  constructor(session) {
    const { display } = session;
    Object.assign(this, { session, stage: display.stages[0] });
    this.stage.addEventListener("moved", ({ detail: { vertex } }) =>
      this.apply(edits.moveVertex(this.graph, vertex, this.#pointAt(session.graph.xy[vertex]))),
    );
    display.markers.push(() => {
      const { selected } = this;
      return this.active && selected && session.graph.hasAll(selected.edge ?? [selected.vertex])
        ? [{ ...selected, tone: "selected", named: true }]
        : [];
    });
    session.addEventListener("change", () => this.#render());
    session.addEventListener("opened", () => Object.assign(this, { selected: null, done: [], undone: [] }));
    display.keys.push(
      { keys: ["Delete", "Backspace"], does: "Editor: delete the selection", action: () => this.remove() },
      { keys: ["Ctrl+Z"], does: "Editor: undo", action: () => this.undo() },
      { keys: ["Ctrl+Shift+Z", "Ctrl+Y"], does: "Editor: redo", action: () => this.redo() },
    );
  }

  get active() {
    const { session } = this;
    return session.view?.chapter === "edit" && session.graph.allEdgesKnown && session.graph.drawn;
  }

  /** The stored graph to edit. One that had no coordinates keeps those it was drawn with. */
  get graph() {
    const { wanted, graph: drawn } = this.session;
    const name = drawn.name.replace(edits.EDITED, "") + edits.EDITED;
    return { ...wanted.graph, name, points: wanted.graph.points ?? drawn.xy.map((place) => this.#pointAt(place)) };
  }

  /** The same with its edges listed, so that one of them can be changed. */
  get listed() {
    const edges = () => this.session.graph.edges.map(({ ends, cost }) => [...ends, cost]);
    return edits.followsPoints(this.graph) ? edits.withOwnCosts(this.graph, edges()) : this.graph;
  }

  /** Enough for coordinates to tell nearby places on the screen apart. */
  get #decimals() {
    return Math.max(0, Math.min(20, Math.ceil(Math.log10(this.session.graph.placement.scale / 8))));
  }

  #pointAt(place) {
    return this.session.graph.fromWorld(place).map((value) => value.toFixed(this.#decimals));
  }

  #now() {
    const { graph, k, problem } = this.session.wanted;
    return { graph, k, problem };
  }

  #show(patch) {
    return this.session.solveWith(patch, { position: (playlist) => ({ index: playlist.length - 1 }) });
  }

  async apply(graph, select = null, problem = this.session.wanted.problem) {
    const { session, undone } = this;
    const before = this.#now();
    this.done.push(before);
    Object.assign(this, { undone: [], selected: select });
    // In a new drawing, a tree that spans everything keeps doing so.
    const spanning = before.k >= session.graph.largestK && this.done[0].graph.labels.length === 1;
    const shown = await this.#show({ graph, problem, k: spanning ? graph.labels.length : before.k });
    if (shown || session.wanted.graph !== before.graph) return;
    this.done.pop();
    this.undone = undone;
    this.stage.restore(); // a refused move goes back
    this.#render();
  }

  #travel(from, to) {
    if (!this.active || !from.length) return;
    to.push(this.#now());
    this.selected = null;
    this.#show(from.pop());
  }

  undo() {
    this.#travel(this.done, this.undone);
  }

  redo() {
    this.#travel(this.undone, this.done);
  }

  select(hit) {
    this.selected = hit;
    this.session.display.remark();
    this.#render();
  }

  remove() {
    if (!this.active || !this.selected) return;
    const { edge, vertex } = this.selected;
    if (edge) return this.apply(edits.deleteEdge(this.listed, edge));
    if (this.session.graph.n === 1) return showError("A graph needs at least one vertex.");
    const { problem } = this.session.wanted;
    const root = problem.root === vertex || problem.root === null ? null : problem.root - (problem.root > vertex);
    return this.apply(edits.deleteVertex(this.graph, vertex), null, { ...problem, root });
  }

  /** A new edge costs its length where the others do, and otherwise what a typical one costs. */
  join(ends) {
    const drawn = this.session.graph;
    if (drawn.edge(ends) || edits.followsPoints(this.graph)) return this.select({ edge: ends });
    const [[ax, ay], [bx, by]] = ends.map((end) => drawn.xy[end]);
    const length = Math.hypot(ax - bx, ay - by) / (drawn.perCost ?? drawn.placement.scale);
    const typical = !drawn.perCost && drawn.edges.toSorted((a, b) => a.value - b.value)[drawn.edges.length >> 1]?.cost;
    return this.apply(edits.setEdge(this.graph, ends, typical || length.toFixed(this.#decimals)), { edge: ends });
  }

  add(place) {
    const full = edits.followsPoints(this.graph) && this.session.graph.n >= edits.MOST_POINTS;
    if (full) showError(`The editor takes up to ${edits.MOST_POINTS} points.`);
    else this.apply(edits.addVertex(this.graph, this.#pointAt(place)));
  }

  togglePoints() {
    this.apply(edits.followsPoints(this.graph) ? this.listed : edits.withDistances(this.graph, this.#decimals));
  }

  /** Returns whether the click was the editor's. */
  tap(hit, place) {
    if (!this.active) return false;
    const from = this.selected?.vertex;
    if (!hit || hit.set !== undefined) this.add(place);
    else if (from === undefined || hit.edge) this.select(hit);
    else if (from === hit.vertex) this.select(null);
    else this.join([from, hit.vertex]);
    return true;
  }

  #render() {
    this.stage.allowDragging(this.active);
    if (this.session.view.chapter !== "edit") return;
    const tooLarge = "This graph has too many edges to edit here. Change its file, and open it again.";
    fill(byId("panel-edit"), this.active ? editorPanel(this) : h("p", {}, tooLarge));
  }
}
