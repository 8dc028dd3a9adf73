// Pointing at a term lights its shapes in the graph. Pressing it opens its definition, with a small picture.

import { paint } from "../paint/canvas.js";
import { emphasised } from "../picture/emphasis.js";
import { PALETTES } from "../picture/look.js";
import { SKETCH_SIZE, sketch } from "../picture/sketches.js";
import { fill, h } from "../widgets/dom.js";
import { GLOSSARY } from "../words/glossary.js";

export function mountDefinitions(display) {
  const box = h("div", { id: "definition", hidden: true });
  document.body.append(h("div", { role: "status" }, box));
  let open = null;

  const termAt = ({ target }) => target.closest?.("[data-term]") ?? null;
  const entryOf = (element) => GLOSSARY.find(({ name }) => name === element.dataset.term);
  const keysOf = (element) => (element.dataset.key ? [element.dataset.key] : entryOf(element).lights);
  const light = (element) => display.light(element && keysOf(element));

  function show(element) {
    if (!element && !open) return;
    open?.removeAttribute("aria-expanded");
    open = element;
    box.hidden = !element;
    light(element);
    if (!element) return;
    element.setAttribute("aria-expanded", true);
    const { name, line } = entryOf(element);
    fill(box, picture(entryOf(element), keysOf(element)), h("p", {}, h("b", {}, `${name}: `), line));
    const { left, top, bottom } = element.getBoundingClientRect();
    const below = bottom + box.offsetHeight + 12 < innerHeight;
    box.style.left = `${Math.max(6, Math.min(left - 20, innerWidth - box.offsetWidth - 6))}px`;
    box.style.top = `${below ? bottom + 6 : Math.max(6, top - box.offsetHeight - 6)}px`;
  }

  const toggle = (element) => show(element === open ? null : element);
  document.addEventListener("click", (event) => toggle(termAt(event)));
  document.addEventListener("pointerover", (event) => open || (termAt(event) && light(termAt(event))));
  document.addEventListener("pointerout", (event) => open || (termAt(event) && light(null)));
  document.addEventListener("focusin", (event) => termAt(event) !== open && show(null));
  document.addEventListener("scroll", () => show(null), true);
  document.addEventListener(
    "keydown",
    (event) => {
      const pressed = ["Enter", " "].includes(event.key) && termAt(event);
      if (!pressed && !(open && event.key === "Escape")) return;
      event.preventDefault();
      toggle(pressed || null);
    },
    true,
  );
  display.addEventListener("frame", () => {
    show(null);
    display.light(null);
  });
}

function picture({ sketch: name }, keys) {
  const colours = PALETTES[document.documentElement.dataset.theme];
  const density = 2 * devicePixelRatio;
  const [width, height] = SKETCH_SIZE.map((size) => size * density);
  const canvas = h("canvas", { width, height, "aria-hidden": true });
  const shapes = sketch(name, colours);
  const lit = shapes.some(({ key }) => keys.includes(key)) ? emphasised(shapes, keys, colours, 0.55) : shapes;
  paint(canvas.getContext("2d"), lit, { zoom: 1, x: 0, y: 0 }, density);
  return canvas;
}
