// Buttons that save a view or a lesson as one HTML file, and the licences of such a file.

import { button, download, h, openDialog } from "../widgets/dom.js";
import { attempt, showNotes } from "../widgets/notices.js";

/** `ask(live, task)` asks for the file. */
export function lectureButtons(id, name, ask, disabled) {
  const save = (live) => async () => {
    document.querySelector("dialog[open]").close();
    const { text, notes } = (await attempt((task) => ask(live, task))) ?? {};
    if (text) download(`${name}${live ? "-live" : ""}.html`, text);
    if (notes?.length) showNotes(notes);
  };
  return [
    button("One HTML file", save(false), { id: `${id}-html`, disabled, title: "A recording" }),
    button("With Python in it", save(true), { id: `${id}-live`, disabled, title: "The whole app, in 10 MB more" }),
  ];
}

/** Nothing, on a page that is served. */
export function licencesButton() {
  const texts = [...document.querySelectorAll('[data-part$="licences.txt"]')].map(({ textContent }) => textContent);
  const open = () => openDialog("Licences", h("pre", { class: "licences", tabindex: 0 }, texts));
  return texts.length > 0 && button("Licences of the libraries in it", open, { id: "licences", class: "link" });
}
