// The editor's panel, through which every edit can also be made by keyboard.

import { typeable, typedNumber } from "../frame/numbers.js";
import * as edits from "../session/graph-edits.js";
import { button, h, options } from "../widgets/dom.js";

export function editorPanel(editor) {
  const { graph } = editor.session;
  const points = edits.followsPoints(editor.graph);
  const angle = graph.n * 2.4; // a spiral, so that vertices added by the button do not pile up
  const freeSpot = [Math.cos, Math.sin].map((wave) => wave(angle) * (30 + 9 * (graph.n % 16)));
  const mode = h("input", {
    id: "points-mode",
    type: "checkbox",
    checked: points,
    disabled: graph.n > edits.MOST_POINTS,
    onchange: () => editor.togglePoints(),
  });
  const joining = points ? "select their edge. Changing it lets go of the distances" : "join them";

  const [from, to] = editor.selected?.edge ?? [editor.selected?.vertex];
  const vertices = graph.labels.map((_, vertex) => [vertex, graph.label(vertex)]);
  const selectFrom = ({ target }) => editor.select(target.value === "" ? null : { vertex: Number(target.value) });
  const first = h("select", { id: "edit-from", onchange: selectFrom }, options([["", "–"], ...vertices], from));
  const second = h(
    "select",
    { id: "edit-to", "aria-label": "Other end" },
    options(
      vertices.filter(([vertex]) => vertex !== from),
      to,
    ),
  );
  const join = button("Edge to", () => editor.join([from, Number(second.value)]), { id: "edit-join" });
  return [
    h(
      "div",
      { class: "row" },
      button("Undo", () => editor.undo(), { id: "undo", disabled: !editor.done.length }),
      button("Redo", () => editor.redo(), { id: "redo", disabled: !editor.undone.length }),
      button("Add a vertex", () => editor.add(freeSpot), { id: "add-vertex" }),
    ),
    h("label", {}, mode, "Join all pairs; costs follow distances"),
    h(
      "p",
      { class: "hint" },
      `Click an empty spot to add a vertex, and drag one to move it. Click two vertices to ${joining}.`,
    ),
    h("div", { class: "row" }, h("label", {}, "Select", first), from !== undefined && graph.n > 1 && [join, second]),
    selectionForm(editor),
  ];
}

function selectionForm(editor) {
  const { graph } = editor.session;
  const { edge, vertex } = editor.selected ?? {};

  /** `change` gets what was typed in the fields, by name, and returns the new graph. */
  function form(title, fields, change) {
    const field = ([name, value]) =>
      h("label", {}, name, h("input", { id: `edit-${name}`, name, value, required: true }));
    const onsubmit = (event) => {
      event.preventDefault();
      editor.apply(change(Object.fromEntries(new FormData(event.target))), editor.selected);
    };
    const buttons = [
      h("button", { id: "edit-apply", class: "primary" }, "Apply"),
      button("Delete", () => editor.remove(), { id: "edit-delete" }),
    ];
    return h(
      "form",
      { class: "stack", onsubmit },
      h("h3", {}, title),
      h("div", { class: "row" }, Object.entries(fields).map(field)),
      h("div", { class: "row" }, buttons),
    );
  }

  if (edge && graph.edge(edge)) {
    const fields = { cost: typeable(graph.edge(edge).cost) };
    return form(`Edge ${graph.edgeName(edge)}`, fields, ({ cost }) =>
      edits.setEdge(editor.listed, edge, typedNumber(cost)),
    );
  }
  if (!(vertex < graph.n)) return [];
  const [x, y] = editor.graph.points[vertex].map(typeable);
  return form(`Vertex ${graph.label(vertex)}`, { name: graph.labels[vertex], x, y }, (typed) => {
    const moved = edits.moveVertex(editor.graph, vertex, [typed.x, typed.y].map(typedNumber));
    return typed.name === graph.labels[vertex] ? moved : edits.renameVertex(moved, vertex, typed.name);
  });
}
