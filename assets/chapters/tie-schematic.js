// The schematic of the critical tie, under the two runs. Pointing at a piece of either lights it in the other.

import { edgeKey } from "../frame/graph.js";
import { count } from "../frame/words.js";
import { paint } from "../paint/canvas.js";
import { sheetSize } from "../paint/sheet.js";
import { panelSheet, tiePanels } from "../picture/schematic.js";
import { colours } from "../widgets/charts.js";
import { byId, fill, h, rem } from "../widgets/dom.js";
import { onChange } from "../widgets/panels.js";

export function mountSchematic(session) {
  const { display } = session;
  const element = byId("schematic");
  const canvas = h("canvas", { role: "img", "aria-label": "The critical tie, and the two ways to break it" });
  const buttons = h("div");
  fill(element, canvas, buttons);
  let [spots, lit, fromGraph] = [[], null, false];

  const tie = () => (session.view?.chapter === "tie" && session.graph.drawn ? session.about.tie : null);
  const sheet = (width, name) =>
    panelSheet(tiePanels(tie(), session, colours(), name), width, rem(12.4), colours().paper);

  display.insets.push((width) => (tie() ? sheet(width) : []));
  display.markers.push(() => {
    const spot = tie() && !fromGraph && spots.find(({ name }) => name === lit);
    const style = { tone: "selected", named: true, radius: "innerRadius" };
    if (!spot) return [];
    return spot.edge ? [{ edge: spot.edge, ...style }] : spot.regions.map((region) => ({ region, ...style }));
  });

  function light(name, inGraph = false) {
    if (name === lit) return;
    [lit, fromGraph] = [name, inGraph];
    if (!inGraph) display.remark();
    update();
  }

  const showButtons = onChange((_tie, width) => {
    const pictures = sheet(width);
    spots = pictures[0].spots;
    const hotspot = ({ left, top, view: { zoom, x } }, panel, { name, size, edge, box }) =>
      h("button", {
        type: "button",
        "data-piece": name,
        "aria-label": edge ? `Edge ${name}, ${session.graph.edgeName(edge)}` : `${name}, ${count(size)}`,
        tabindex: panel ? -1 : 0,
        style: `left: ${left + x + zoom * box.minX}px; top: ${top + zoom * box.minY}px; width: ${zoom * (box.maxX - box.minX)}px; height: ${zoom * (box.maxY - box.minY)}px`,
        onmouseenter: () => light(name),
        onmouseleave: () => light(null),
        onfocus: () => light(name),
        onblur: () => light(null),
        onclick: () => light(name),
      });
    fill(
      buttons,
      pictures.map((picture, i) => spots.map((spot) => hotspot(picture, i, spot))),
    );
  });

  const draw = onChange((_tie, width) => {
    const pictures = sheet(width, lit);
    const { height } = sheetSize(pictures);
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    element.style.height = `${Math.ceil(height)}px`;
    element.dataset.lit = lit ?? "";
    for (const { shapes, view, left, top } of pictures)
      paint(canvas.getContext("2d"), shapes, { ...view, x: view.x + left, y: top }, devicePixelRatio);
  });

  let shown = null;
  function update() {
    if (shown !== tie()) [shown, lit] = [tie(), null];
    if (element.hidden !== !shown) element.hidden = !shown;
    if (!shown || !element.clientWidth) return;
    showButtons(shown, element.clientWidth, rem(1));
    draw(shown, element.clientWidth, rem(1), colours(), lit);
  }

  for (const stage of display.stages) {
    stage.addEventListener("point", ({ detail: hit }) => {
      const under = ({ edge, regions }) =>
        edge
          ? hit.edge && edgeKey(edge) === edgeKey(hit.edge)
          : regions.some(({ vertices }) => vertices.includes(hit.vertex));
      if (tie()) light((hit && spots.find(under)?.name) || null, true);
    });
  }
  display.addEventListener("frame", update);
  display.addEventListener("restyled", update);
  new ResizeObserver(() => requestAnimationFrame(update)).observe(element);
}
