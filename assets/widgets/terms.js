// Terms of art in a text, as controls that open their definitions. player/definitions.js answers them.

import { termsIn } from "../words/glossary.js";
import { h } from "./dom.js";

const inLabels = new WeakMap();

/** Not a <button>, which could not break across lines with its sentence. */
export const term = ({ name }, content, attributes = {}) =>
  h("span", { class: "term", role: "button", tabindex: 0, "data-term": name, ...attributes }, content);

/** The terms that a graph's labels hold. A label is not a term, so on that graph they stay plain words. */
function termsOfLabels(graph) {
  if (!inLabels.has(graph))
    inLabels.set(
      graph,
      termsIn(graph.labels.join("\n")).map(({ entry }) => entry),
    );
  return inLabels.get(graph);
}

/** A sentence's parts, with the first use of each term marked. `seen` carries on from earlier parts of a passage. */
export function glossed(parts, graph = null, seen = new Set()) {
  for (const entry of graph ? termsOfLabels(graph) : []) seen.add(entry);
  return [parts].flat(2).map((part) => {
    if (typeof part !== "string") return part;
    const pieces = [];
    let done = 0;
    for (const { entry, start, end } of termsIn(part)) {
      if (seen.has(entry)) continue;
      seen.add(entry);
      pieces.push(part.slice(done, start), term(entry, part.slice(start, end)));
      done = end;
    }
    return [...pieces, part.slice(done)];
  });
}
