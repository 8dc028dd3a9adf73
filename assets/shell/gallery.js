// Ways in for a graph: the examples, the generator, a file, a drop, a paste or a blank page.

import { NotRecorded } from "../engines/recording.js";
import { blankGraph } from "../session/graph-edits.js";
import { button, h, openDialog } from "../widgets/dom.js";
import { attempt, showError } from "../widgets/notices.js";

let latest = null;

/** Show what the engine makes of a request. The newest request wins, and a failure changes nothing. */
async function open(session, lesson, path, body) {
  latest?.abort();
  latest = new AbortController();
  const dialog = document.querySelector("dialog[open]");
  const opened = await attempt((task) => session.engine.post(path, body, task), latest);
  if (!opened) return;
  dialog?.close();
  await (opened.lesson ? lesson.play(opened.lesson) : session.open(opened));
}

function openBlob(session, boot, lesson, blob, name) {
  if (blob.size <= boot.max_file_bytes) return open(session, lesson, `open?name=${encodeURIComponent(name)}`, blob);
  showError(`${name} is larger than the limit of ${boot.max_file_bytes / 2 ** 20} MiB.`);
}

export function acceptDropsAndPastes(session, boot, lesson) {
  window.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  window.addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    openBlob(session, boot, lesson, file, file.name);
  });
  window.addEventListener("paste", ({ target, clipboardData }) => {
    const text = clipboardData.getData("text/plain"); // cells from a spreadsheet come with a picture of themselves
    const blob = text ? new Blob([text]) : clipboardData.files[0];
    if (blob && !target.closest?.("input, textarea")) openBlob(session, boot, lesson, blob, blob.name ?? "pasted");
  });
}

export function openGallery(session, boot, lesson) {
  const example = (request) => open(session, lesson, "example", JSON.stringify(request));
  const card = ({ name, title, watch }) =>
    button([h("b", {}, title), h("span", {}, watch)], () => example({ name }), { id: `example-${name}` });

  const points = h("input", { id: "random-points", type: "number", min: 2, max: 500, value: 30, required: true });
  const seed = h("input", { id: "random-seed", type: "number", min: 0, value: 1, required: true });
  const clustered = h("input", { type: "checkbox", checked: true });
  const generate = (event) => {
    event.preventDefault();
    example({ name: "random", points: points.valueAsNumber, seed: seed.valueAsNumber, clustered: clustered.checked });
  };

  const file = h("input", {
    id: "file",
    type: "file",
    hidden: true,
    onchange: () => file.files[0] && openBlob(session, boot, lesson, file.files[0], file.files[0].name),
  });
  const text = h("textarea", {
    id: "pasted",
    rows: 5,
    placeholder: "from, to, cost\nA, B, 4\nB, C, 2.5",
    "aria-label": "A graph as text",
  });
  const show = (opened) => () => {
    dialog.close();
    session.open(opened);
  };
  const draw = show({ view: { graph: blankGraph(), k: 1, chapter: "edit" } });
  const lastDrawing =
    session.lastDrawing &&
    button("Your last edited graph", show({ view: session.lastDrawing }), { id: "last-drawing" });

  const toStart =
    boot.opens === "page" &&
    boot.start.view.graph !== session.view?.graph &&
    h(
      "div",
      { class: "row" },
      button("Back to the graph that this page came with", show(boot.start), { id: "to-start" }),
    );

  const dialog = openDialog(
    "Choose a graph",
    toStart,
    session.engine.limit && h("p", { class: "warning" }, new NotRecorded("other graphs").message),
    h(
      "div",
      { class: "chooser" },
      h("div", { class: "cards" }, boot.gallery.map(card)),
      h(
        "div",
        { class: "stack" },
        h("h3", {}, "Your own"),
        h(
          "div",
          { class: "row" },
          button("Open a file…", () => file.click(), { class: "primary" }),
          button("Draw one", draw, { id: "draw" }),
          lastDrawing,
          file,
        ),
        h(
          "p",
          { class: "hint" },
          "Or drop it on the page. Edge lists, point lists and matrices as CSV, text or xlsx; JSON, GraphML, GML, TSPLIB, STP, DIMACS, TU Wien; saved timelines and views; lessons.",
        ),
        text,
        button("Open this text", () => openBlob(session, boot, lesson, new Blob([text.value]), "pasted"), {
          id: "open-pasted",
        }),
        h("h3", {}, "Random points"),
        h("p", { class: "hint" }, "The same seed gives the same graph. Watch how λ* moves with k."),
        h(
          "form",
          { class: "row", onsubmit: generate },
          h("label", {}, "points", points),
          h("label", {}, "seed", seed),
          h("label", {}, clustered, "clustered"),
          h("button", { id: "generate" }, "Generate"),
        ),
      ),
    ),
  );
}
