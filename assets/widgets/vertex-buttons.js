// The vertices as controls, for those who cannot or would rather not point at the graph.

import { button, h, options } from "./dom.js";

const MOST_BUTTONS = 30;

/** `chosen`, if given, are the vertices to show as pressed. */
export function vertexButtons(graph, press, chosen = null) {
  const vertices = [...graph.labels.keys()];
  const has = new Set(chosen);
  if (graph.n > MOST_BUTTONS) {
    const names = vertices.map((vertex) => [vertex, `${has.has(vertex) ? "✓ " : ""}${graph.label(vertex)}`]);
    const onchange = ({ target }) => press(Number(target.value));
    return h("select", { "aria-label": "Vertex", onchange }, options([["", "A vertex by name…"], ...names]));
  }
  const control = (vertex) =>
    button(graph.label(vertex), () => press(vertex), {
      "data-vertex": vertex,
      "aria-pressed": chosen && has.has(vertex),
    });
  return h("div", { class: "row vertices", role: "group", "aria-label": "Vertices" }, vertices.map(control));
}

/** The list with this vertex added, or taken out if it was there. */
export const toggled = (chosen, vertex) =>
  chosen.includes(vertex) ? chosen.filter((own) => own !== vertex) : [...chosen, vertex];
