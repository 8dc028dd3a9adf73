// In a live file: starts Python behind the recording, and shows how far that has come.

import { byId, fill, h } from "../widgets/dom.js";

export function startPython(python) {
  const note = h("div", { id: "starting", role: "status" });
  const show = () => {
    const { text, share } = python.starting ?? {};
    if (!text) return note.remove();
    fill(note, h("progress", { value: share, "aria-label": text }), `${text}… You can play meanwhile.`);
    byId("stage").append(note);
  };
  python.addEventListener("stage", show);
  python.start();
  show();
}
