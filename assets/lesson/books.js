// Gets a lesson's book from its Markdown or from a link, and makes the link to a step.

import { checkVersion, pack, unpack } from "../session/link.js";
import { attempt, showNotes } from "../widgets/notices.js";

/** The engine's reading of a lesson's Markdown, after any `change` to it. Undefined if it is refused. */
export const readBook = (session, source, change = {}) =>
  attempt((task) => session.engine.post("lesson", JSON.stringify({ source, ...change }), task));

/** The part of a link after "#". It carries the book too, if the page lacks it and it fits. */
export async function linkToStep({ ownSource, step }) {
  const letters = ownSource && (await pack(ownSource));
  return `lesson1.${step.name}${letters ? `.${letters}` : ""}`;
}

/** `known` is the book's source, if this tab has kept it. */
export async function openStep(lesson, link, known) {
  const [, version, name, letters] = link.match(/^lesson(?:(\d+)\.([^.]*)(?:\.(.*))?)?$/s) ?? [];
  checkVersion(version, 1);
  const source = letters ? await unpack(letters) : known;
  const same = [lesson.home, lesson.book].find((book) => book.source === source);
  const book = source ? (same ?? (await readBook(lesson.session, source))) : lesson.home;
  if (!book) return;
  const index = book.steps.findIndex((step) => step.name === name);
  await lesson.play(book, Math.max(0, index));
  if (index < 0 && link !== "lesson")
    showNotes(["This lesson has no step by the name in the link, so here is its first."]);
}
