// The editor: change the graph on the drawing, or through a form, and see it solved again.
import { button, byId, fill, h, options } from "../player/dom.js";
import { exact, short } from "../player/numbers.js";
import * as edits from "./edits.js";
import { showError } from "./notices.js";

const MOST_VERTICES = 280; // every edge of a complete graph this large is still on the page

export function mountEditor(session) {
  const { theatre } = session;
  const [stage] = theatre.stages;
  let [undone, done, selected] = [[], [], null];
  const editing = () => session.view?.chapter === "edit" && session.graph.allEdgesKnown && session.graph.drawn;
  const decimals = () => Math.max(0, Math.min(20, Math.ceil(Math.log10(session.graph.placement.scale / 8))));
  const pointAt = (world) => session.graph.fromWorld(world).map((value) => value.toFixed(decimals()));

  /** The graph to edit. One that had no coordinates keeps those it was drawn with. */
  function current() {
    const { graph } = session.wanted;
    const name = session.graph.name.replace(edits.EDITED, "") + edits.EDITED;
    return { ...graph, name, points: graph.points ?? session.graph.xy.map(pointAt) };
  }

  /** The same with its edges listed, so that one of them can be changed. */
  const listed = () =>
    edits.followsPoints(current())
      ? edits.withOwnCosts(
          current(),
          session.graph.edges.map(({ ends, cost }) => [...ends, cost]),
        )
      : current();

  async function show(graph, k) {
    const problem = { ...session.wanted.problem, root: null, exact: false };
    const shown = await session.solveWith({ graph, k, problem }, { position: (reel) => ({ index: reel.length - 1 }) });
    if (!shown && session.wanted === session.view) stage.restore(); // a refused move goes back
    return shown;
  }

  async function apply(graph, select = null) {
    const { graph: before, k } = session.wanted;
    const redo = undone;
    done.push({ graph: before, k });
    [undone, selected] = [[], select];
    // While the tree spans everything it keeps doing so, which is what a new drawing needs.
    const spanning = k >= session.graph.largestK && done[0].graph.labels.length === 1;
    const shown = await show(graph, spanning ? graph.labels.length : k);
    if (!shown && session.wanted.graph === before) [undone] = [redo, done.pop()];
    render();
  }

  function travel(from, to) {
    if (!editing() || !from.length) return;
    to.push({ graph: session.wanted.graph, k: session.wanted.k });
    selected = null;
    const { graph, k } = from.pop();
    show(graph, k);
  }

  function select(hit) {
    selected = hit;
    theatre.remark();
    render();
  }

  function remove() {
    if (!editing() || !selected) return;
    if (selected.edge) apply(edits.deleteEdge(listed(), selected.edge));
    else if (session.graph.n > 1) apply(edits.deleteVertex(current(), selected.vertex));
    else showError("A graph needs at least one vertex.");
  }

  function join(ends) {
    if (session.graph.edge(ends) || edits.followsPoints(current())) return select({ edge: ends });
    const [[ax, ay], [bx, by]] = ends.map((end) => session.graph.fromWorld(session.graph.xy[end]));
    return apply(edits.setEdge(current(), ends, Math.hypot(ax - bx, ay - by).toFixed(decimals())), { edge: ends });
  }

  function add(world) {
    if (edits.followsPoints(current()) && session.graph.n >= MOST_VERTICES)
      showError(`The editor takes up to ${MOST_VERTICES} points.`);
    else apply(edits.addVertex(current(), pointAt(world)));
  }

  /** Returns whether the click was the editor's. */
  function tap(hit, point) {
    if (!editing()) return false;
    const from = selected?.vertex;
    if (hit?.vertex !== undefined && from !== undefined) from === hit.vertex ? select(null) : join([from, hit.vertex]);
    else if (hit && hit.set === undefined) select(hit);
    else add(point);
    return true;
  }

  function selectionForm() {
    const { graph } = session;
    const field = (id, label, value) =>
      h("label", {}, label, h("input", { id, name: id, value, size: 6, required: true }));
    const form = (title, fields, change) => {
      const onsubmit = (event) => {
        event.preventDefault();
        apply(change(Object.fromEntries(new FormData(event.target))), selected);
      };
      return h(
        "form",
        { class: "stack", onsubmit },
        h("h3", {}, title),
        h("div", { class: "row" }, fields),
        h(
          "div",
          { class: "row" },
          h("button", { id: "edit-apply", class: "primary" }, "Apply"),
          button("Delete", remove, { id: "edit-delete" }),
        ),
      );
    };
    const readable = (value) =>
      value.includes("/") && !short(value).includes("≈") ? short(exact(value)).replace("−", "-") : value;
    if (selected?.edge && graph.edge(selected.edge)) {
      return form(
        `Edge ${graph.edgeName(selected.edge)}`,
        field("edit-cost", "cost", readable(graph.edge(selected.edge).cost)),
        (data) => edits.setEdge(listed(), selected.edge, data["edit-cost"]),
      );
    }
    if (!(selected?.vertex < graph.n)) return [];
    const { vertex } = selected;
    const [x, y] = current().points[vertex].map(readable);
    return form(
      `Vertex ${graph.label(vertex)}`,
      [field("edit-name", "name", graph.labels[vertex]), field("edit-x", "x", x), field("edit-y", "y", y)],
      (data) => {
        const moved = edits.moveVertex(current(), vertex, [data["edit-x"], data["edit-y"]]);
        return data["edit-name"] === graph.labels[vertex]
          ? moved
          : edits.renameVertex(moved, vertex, data["edit-name"]);
      },
    );
  }

  function render() {
    stage.cy.autoungrabify(!editing());
    if (session.view.chapter !== "edit") return;
    if (!editing())
      return fill(
        byId("panel-edit"),
        h("p", {}, "This graph has too many edges to edit here. Change its file, and open it again."),
      );
    const { graph } = session;
    const points = edits.followsPoints(session.view.graph);
    const toggle = () => apply(points ? listed() : edits.withDistances(current(), decimals()));
    const chooser = (id, label, chosen, action) =>
      h(
        "label",
        {},
        label,
        h(
          "select",
          { id, onchange: ({ target }) => action(target.value === "" ? null : Number(target.value)) },
          options([["", "–"], ...graph.labels.map((_, vertex) => [vertex, graph.label(vertex)])], chosen),
        ),
      );
    const [from, to] = selected?.edge ?? [selected?.vertex];
    const angle = graph.n * 2.4; // a spiral, so that vertices added by the button do not pile up
    fill(
      byId("panel-edit"),
      h(
        "div",
        { class: "row" },
        button("Undo", () => travel(done, undone), { id: "undo", disabled: !done.length }),
        button("Redo", () => travel(undone, done), { id: "redo", disabled: !undone.length }),
        button("Add a vertex", () => add([Math.cos, Math.sin].map((f) => f(angle) * (30 + 9 * (graph.n % 16)))), {
          id: "add-vertex",
        }),
      ),
      h(
        "label",
        {},
        h("input", {
          id: "points-mode",
          type: "checkbox",
          checked: points,
          disabled: graph.n > MOST_VERTICES,
          onchange: toggle,
        }),
        "Join all pairs; costs follow distances",
      ),
      h(
        "p",
        { class: "hint" },
        `Click an empty spot to add a vertex, and drag one to move it. Click two vertices to ${points ? "select their edge. Changing it lets go of the distances" : "join them"}.`,
      ),
      h(
        "div",
        { class: "row" },
        chooser("edit-from", "Select", from, (vertex) => select(vertex === null ? null : { vertex })),
        from !== undefined &&
          chooser("edit-to", "edge to", to, (vertex) =>
            vertex === null || vertex === from ? select({ vertex: from }) : join([from, vertex]),
          ),
      ),
      selectionForm(),
    );
  }

  stage.addEventListener("moved", ({ detail: { vertex } }) =>
    apply(edits.moveVertex(current(), vertex, pointAt(session.graph.xy[vertex]))),
  );
  theatre.markers.push(() =>
    editing() && selected && session.graph.hasAll(selected.edge ?? [selected.vertex])
      ? [{ ...selected, tone: "selected" }]
      : [],
  );
  session.addEventListener("change", render);
  session.addEventListener("opened", () => {
    [undone, done, selected] = [[], [], null];
  });
  theatre.keys.push(
    { keys: ["Delete", "Backspace"], does: "Editor: delete the selection", action: remove },
    { keys: ["Ctrl+Z"], does: "Editor: undo", action: () => travel(done, undone) },
    { keys: ["Ctrl+Shift+Z", "Ctrl+Y"], does: "Editor: redo", action: () => travel(undone, done) },
  );
  return { tap };
}
