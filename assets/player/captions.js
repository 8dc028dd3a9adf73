// The few figures that are always in view: over each drawing, and under the explanation.

import { fill, h } from "../widgets/dom.js";
import { caption, tooLarge, verdict } from "../words/captions.js";

export function showCaption(stage, shot, comparing) {
  if (!shot.graph.drawn) return fill(stage.caption, h("p", { class: "undrawn" }, tooLarge(shot.graph)));
  const item = ({ kind, text, figure }) =>
    h("span", { class: kind }, text, figure !== undefined && h("b", { class: "kernel-now" }, figure));
  fill(stage.caption, caption(shot, comparing).map(item), stage.clock);
}

export function showVerdict(element, solution) {
  const figures = verdict(solution).map(([id, name, value]) =>
    h("div", {}, h("span", {}, name), h("b", { id }, value)),
  );
  fill(element, figures.length > 0 && [h("h2", {}, "Final answer"), figures]);
}
