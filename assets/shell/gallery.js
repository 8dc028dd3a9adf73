// The dialog that offers a graph: the examples, the generator, a file, a text or a blank page.

import { NotRecorded } from "../engines/recording.js";
import { blankGraph } from "../session/graph-edits.js";
import { button, h, openDialog } from "../widgets/dom.js";

export function openGallery(opener) {
  const { session, boot, source } = opener;
  const example = (request) => opener.example(request);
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
    onchange: () => file.files[0] && opener.file(file.files[0], file.files[0].name),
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

  const reading = () => {
    dialog.close();
    source.show();
  };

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
          "Or drop it on the page. Edges, points or a matrix as CSV, text or xlsx; JSON, GeoJSON, GraphML, GEXF, GML, DOT, Pajek, Matrix Market, TSPLIB and other benchmarks; saved timelines and views; lessons.",
        ),
        source && button(`See how ${source.called} was read`, reading, { id: "read-again", class: "link" }),
        text,
        button("Open this text", () => opener.file(new Blob([text.value])), {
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
