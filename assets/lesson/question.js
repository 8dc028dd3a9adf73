// A step's question: its options as buttons, and once the answer is revealed, the right ones with their reasons.

import { button, h } from "../widgets/dom.js";
import { prose } from "./prose.js";

export function question(lesson, figureOf) {
  const { options } = lesson.step;
  const name = (option) => prose(option.text, figureOf, false);
  const why = (option) => prose(option.why, figureOf);
  const choose = (option) => () =>
    option.right
      ? lesson.go(lesson.index, true, ["Right."])
      : lesson.panel.showVerdict(false, ["Not quite. ", why(option)]);
  const shown = (option) =>
    lesson.revealed
      ? option.right && h("div", { class: "right" }, h("b", {}, "✓ ", name(option)), h("div", {}, why(option)))
      : button(name(option), choose(option));
  return options.length > 0 && h("div", { class: "choices" }, options.map(shown));
}
