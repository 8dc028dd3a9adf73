// The lesson's side of the page: where the reader is, the step's words, its task, and the buttons to go on.

import { button, byId, fill, h, options } from "../widgets/dom.js";

export class Panel {
  constructor(lesson) {
    const part = (name, attributes) => h("div", { id: `lesson-${name}`, ...attributes });
    this.contents = h("select", {
      id: "lesson-steps",
      "aria-label": "Step",
      onchange: ({ target }) => (target.value === "home" ? lesson.play(lesson.home) : lesson.go(Number(target.value))),
    });
    this.progress = h("i");
    this.text = part("text", { "aria-live": "polite", "aria-atomic": true });
    this.task = part("task", { class: "stack" });
    this.verdict = part("verdict", { role: "status" });
    this.answer = part("answer", { "aria-live": "polite" });
    this.body = h("div", { id: "lesson-body", tabindex: 0 }, this.text, this.task, this.verdict, this.answer);
    this.back = button("Back", () => lesson.back(), { id: "lesson-back" });
    this.replay = button("Replay", () => lesson.replay(), { id: "lesson-replay" });
    this.next = button("Next", () => (lesson.atEnd ? lesson.leave() : lesson.forward()), {
      id: "lesson-next",
      class: "primary",
    });
    this.element = byId("lesson");
    this.element.setAttribute("aria-label", "Lesson");
    fill(
      this.element,
      h("div", { id: "lesson-place" }, this.contents, h("div", { class: "meter" }, this.progress)),
      this.body,
      h("div", { id: "lesson-buttons" }, this.back, this.replay, this.next),
    );
  }

  showPlace({ book, home, index, revealed, hasAnswer, atEnd }, view) {
    const { steps } = book;
    const names = steps.map(({ title }, i) => [i, `${i + 1} of ${steps.length}: ${title}`]);
    fill(
      this.contents,
      options([...names, ...(book === home ? [] : [["home", `Another lesson: ${home.title}`]])], index),
    );
    this.progress.style.width = `${(100 * (index + 1)) / steps.length}%`;
    this.back.disabled = !index && !revealed;
    this.replay.hidden = view.from === null;
    this.next.textContent = atEnd ? "Explore freely" : hasAnswer && !revealed ? "Show the answer" : "Next";
    Object.assign(this.element.dataset, { step: index + 1, revealed });
  }

  showStep(title, text) {
    fill(this.text, h("h2", {}, title), text);
    this.body.scrollTop = 0;
    window.scrollTo(0, 0);
  }

  /** `right` is null for a remark that is no verdict. */
  showVerdict(right, why) {
    fill(this.verdict, why && h("div", { class: right === null ? "hint" : right ? "right" : "wrong" }, why));
    if (why && right !== null) this.verdict.scrollIntoView({ block: "nearest" });
  }

  showAnswer(text) {
    fill(this.answer, text);
    if (text) this.answer.scrollIntoView({ block: "nearest" });
  }
}
