// The key under the drawing: all that the stages draw now, and how many edges they leave out.

import { showsEveryLoad } from "../frame/readouts.js";
import { fill, h } from "../widgets/dom.js";
import { term } from "../widgets/terms.js";
import { termOf } from "../words/glossary.js";
import { LEGEND, tellHidden } from "../words/legend.js";

export function showLegend(element, stages) {
  const keys = Object.keys(LEGEND).filter((key) => stages.some((stage) => stage.draws(key)));
  const [{ scene, graph }] = stages;
  const someLoads = scene?.loads.length > 0 && !showsEveryLoad(graph);
  const hidden = scene ? tellHidden(scene.edgesDrawn, graph.edgeCount, someLoads) : "";
  if (element.dataset.shows === keys + hidden) return;
  element.dataset.shows = keys + hidden;
  fill(
    element,
    keys.map((key) => term(termOf(key), [h("i"), LEGEND[key]], { class: `term key-${key}`, "data-key": key })),
    hidden && h("b", { id: "hidden-edges", title: "Those that do not matter in this frame are hidden." }, hidden),
  );
}
