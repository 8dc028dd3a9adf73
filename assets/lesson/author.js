// A lecturer's own lesson, put together from views of the page. The browser keeps the draft until it is saved.

import { lectureButtons } from "../tools/lectures.js";
import { button, download, fill, h, iconButton, openDialog } from "../widgets/dom.js";
import { showError } from "../widgets/notices.js";
import { recall, remember } from "../widgets/storage.js";
import { readBook } from "./books.js";

const DRAFT = "kmst-lesson-draft-1";

let draft = null;
const earlier = [];

export async function openAuthor(session, lesson) {
  const title = h("input", {
    id: "step-title",
    required: true,
    placeholder: "Its title",
    "aria-label": "The step's title",
  });
  const text = h("textarea", {
    id: "step-text",
    rows: 3,
    placeholder: "What you want to say, if anything",
    "aria-label": "The step's text",
  });
  const source = h("textarea", {
    id: "lesson-source",
    rows: 12,
    spellcheck: "false",
    "aria-label": "The lesson's Markdown",
  });
  const [steps, actions] = [h("ol", { id: "draft-steps" }), h("div", { class: "row" })];

  function keep(book, undoable = true) {
    if (book === undefined) return false;
    if (undoable) earlier.push(draft);
    draft = book;
    if (!remember(DRAFT, book && { source: book.source }) && book)
      showError("The browser has no room to keep this lesson, so save it before you close the tab.");
    render();
    return true;
  }
  const change = async (request, from = draft?.source ?? null) => keep(await readBook(session, from, request));

  const askForFile = (live, task) =>
    session.engine.post("lecture", JSON.stringify({ source: draft.source, live }), task);

  async function add(event) {
    event.preventDefault();
    if (await change({ step: { title: title.value, text: text.value, view: session.snapshot() } })) form.reset();
  }

  function render() {
    const order = [...(draft?.steps.keys() ?? [])];
    const move = (i, to) => () => change({ order: order.with(i, to).with(to, i) });
    const remove = (i) => () => (order.length > 1 ? change({ order: order.toSpliced(i, 1) }) : keep(null));
    const row = ({ title: name }, i) =>
      h(
        "li",
        {},
        h("span", {}, name),
        iconButton("up", `Move up: ${name}`, move(i, i - 1), { disabled: !i }),
        iconButton("down", `Move down: ${name}`, move(i, i + 1), { disabled: i === order.length - 1 }),
        iconButton("close", `Remove: ${name}`, remove(i)),
      );
    const play = () => {
      dialog.close();
      lesson.play(draft);
    };
    fill(steps, draft?.steps.map(row));
    fill(
      actions,
      button("Save as Markdown", () => download("lesson.md", draft.source), { id: "save-lesson", disabled: !draft }),
      lectureButtons("save-lesson", "lesson", askForFile, !draft),
      button("Play it", play, { id: "play-lesson", disabled: !draft }),
      button("Undo", () => keep(earlier.pop(), false), { id: "undo-lesson", disabled: !earlier.length }),
      button("Start afresh", () => keep(null), { disabled: !draft }),
      lesson.book.source !== draft?.source &&
        button(`Start from “${lesson.book.title}”`, () => keep(lesson.book), { id: "copy-lesson" }),
    );
    source.value = draft?.source ?? "";
  }

  const form = h(
    "form",
    { class: "stack", onsubmit: add },
    title,
    text,
    h(
      "div",
      { class: "row" },
      h("button", { id: "add-step", class: "primary" }, "Add this view as a step"),
      h("span", { class: "hint" }, "Markdown, with $formulas$. The page's own sentence follows it."),
    ),
  );
  const asText = h(
    "details",
    {},
    h("summary", {}, "Edit the file"),
    h(
      "div",
      { class: "stack" },
      source,
      button("Apply", () => change({}, source.value), { id: "apply-lesson" }),
    ),
  );
  const kept = !draft && recall(DRAFT)?.source;
  if (kept) draft = (await readBook(session, kept)) ?? null;
  if (kept && !draft) return; // the error says why, and the draft stays as it is
  const dialog = openDialog(
    "Your own lesson",
    h("div", { id: "author", class: "stack" }, form, steps, actions, asText),
  );
  render();
  title.focus();
}
