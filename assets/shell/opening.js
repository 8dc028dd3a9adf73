// Asks the engine for a graph, a lesson or a saved view, and shows it: an example, a file, a drop or a paste.

import { byId } from "../widgets/dom.js";
import { attempt, showError, showNotes } from "../widgets/notices.js";
import { previewOf, withOffers } from "./preview.js";

export class Opener {
  /** The graph file that was opened last, as { graph, called, show }. */
  #last = null;
  #latest = null;

  constructor(session, boot, lesson) {
    Object.assign(this, { session, boot, lesson });
  }

  async example(request) {
    const opened = await this.#ask((task) => this.session.engine.post("example", JSON.stringify(request), task));
    if (opened) await this.session.open(opened);
  }

  /** `reading` holds the options that overrule the reader, once the user has been at them. */
  async file(blob, name = null, reading = null) {
    const { session, boot } = this;
    const called = name ?? "the pasted text";
    if (blob.size > boot.max_file_bytes)
      return showError(`${called} is larger than the limit of ${boot.max_file_bytes / 2 ** 20} MiB.`);
    const focused = reading && document.activeElement.id;
    const reread = (options) => this.file(blob, name, options);
    const shown = (preview, open) => previewOf(preview, called, reread, open);

    const opened = await this.#ask(async (task) => {
      const query = new URLSearchParams({ name: name ?? "pasted", ...reading });
      try {
        blob = new Blob([await blob.arrayBuffer()]); // the file may change on disk before it is read again
        return await session.engine.post(`open?${query}`, blob, task);
      } catch (error) {
        if (!error.preview) throw error;
        if (reading) showNotes([]);
        byId("preview")?.remove();
        showError(error.message, shown(error.preview, true));
      }
    });
    if (opened?.lesson) await this.lesson.play(opened.lesson);
    else if (opened?.preview) {
      const { preview, view } = opened;
      const notes = withOffers(opened.notes, preview, reread);
      const open = Boolean(reading) || preview.guesses.length > 0;
      this.#last = { graph: view.graph, called, show: () => showNotes([...notes, shown(preview, true)]) };
      const details = shown(preview, open);
      await session.open({ view, notes: [...notes, details] });
      // A reader who moves on needs the room.
      session.player.addEventListener("frame", () => details.toggleAttribute("open", false), { once: true });
    } else if (opened) await session.open(opened);
    if (focused) byId(focused)?.focus();
  }

  /** If the graph on show came from a file: { called, show }, which brings back its preview. */
  get source() {
    return this.#last?.graph === this.session.view?.graph ? this.#last : null;
  }

  /** The newest request wins, and a failure changes nothing. */
  async #ask(work) {
    this.#latest?.abort();
    this.#latest = new AbortController();
    const dialog = document.querySelector("dialog[open]");
    const opened = await attempt(work, this.#latest);
    if (opened) dialog?.close();
    return opened;
  }

  acceptDropsAndPastes() {
    window.addEventListener(
      "dragover",
      (event) => event.dataTransfer.types.includes("Files") && event.preventDefault(),
    );
    window.addEventListener("drop", (event) => {
      const [file] = event.dataTransfer.files;
      if (!file) return;
      event.preventDefault();
      this.file(file, file.name);
    });
    window.addEventListener("paste", ({ target, clipboardData }) => {
      const text = clipboardData.getData("text/plain"); // cells from a spreadsheet come with a picture of themselves
      const blob = text ? new Blob([text]) : clipboardData.files[0];
      if (blob && !target.closest?.("input, textarea")) this.file(blob, blob.name);
    });
  }
}
