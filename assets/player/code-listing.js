// The pseudocode beside the drawing, with the frame's line lit.
import { fill, h } from "../widgets/dom.js";
import { glossed } from "../widgets/terms.js";
import { locate } from "../words/pseudocode.js";

export function showCode(element, frame, growing) {
  const [listing, lit] = locate(frame, growing);
  const line = ([name, indent, text]) =>
    h("li", { class: `indent-${indent}`, "aria-current": name === lit ? "step" : null }, glossed([text]));
  fill(element, h("ol", { class: "code", "aria-label": "Pseudocode" }, listing.map(line)));
}
