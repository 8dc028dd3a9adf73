// A sheet of pictures as SVG.

import { FONT, textWidth } from "./font.js";
import { sheetSize } from "./sheet.js";

const round = (value) => String(Math.round(value * 100) / 100);

/** XML has no way to write most control characters, so they become U+FFFD. */
const asText = (text) =>
  text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

function element(name, attributes, content = "") {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const pairs = written.map(([key, value]) => ` ${key}="${typeof value === "number" ? round(value) : asText(value)}"`);
  return `<${name}${pairs.join("")}>${content}</${name}>\n`;
}

function draw(shape, { zoom, x, y }) {
  const at = ([a, b]) => [a * zoom + x, b * zoom + y];
  const stroke = shape.stroke && { stroke: shape.stroke, "stroke-width": shape.width * zoom };
  if (shape.paths) {
    const d = shape.paths
      .map((path) => `M${path.map((point) => at(point).map(round).join(" ")).join("L")}${shape.closed ? "Z" : ""}`)
      .join("");
    const dash = shape.dash?.map((length) => round(length * zoom)).join(" ");
    return (
      d &&
      element("path", {
        d,
        fill: shape.fill ?? "none",
        ...stroke,
        "stroke-linecap": shape.flat ? "butt" : "round",
        "stroke-dasharray": dash,
        opacity: shape.alpha,
      })
    );
  }
  if (shape.shape === "discs") {
    const circle = ([a, b, radius]) => element("circle", { cx: at([a, b])[0], cy: at([a, b])[1], r: radius * zoom });
    return element("g", { fill: shape.fill, ...stroke }, shape.circles.map(circle).join(""));
  }
  const size = shape.size * zoom;
  const halo = shape.halo && { stroke: shape.halo, "stroke-width": size / 4, "paint-order": "stroke" };
  const [left, middle] = at(shape.at);
  return element(
    "text",
    {
      x: left,
      y: middle + 0.35 * size,
      "font-size": size,
      // The reader's typeface may be wider than the one that the label was given room for.
      textLength: textWidth(shape.content, shape.bold) * size,
      lengthAdjust: "spacingAndGlyphs",
      "font-weight": shape.bold ? "600" : undefined,
      fill: shape.fill,
      ...halo,
    },
    asText(shape.content),
  );
}

export function toSvg(pictures, title) {
  const [{ paper }] = pictures;
  const panes = pictures.map(({ shapes, view, left, top, width, height }) =>
    element("svg", { x: left, y: top, width, height }, shapes.map((shape) => draw(shape, view)).join("")),
  );
  const size = sheetSize(pictures);
  const style = { "font-family": FONT, "text-anchor": "middle", "stroke-linejoin": "round" };
  const content = [element("title", {}, asText(title)), element("rect", { ...size, fill: paper }), ...panes];
  return element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${size.width} ${size.height}`, ...size, ...style },
    content.join(""),
  );
}
