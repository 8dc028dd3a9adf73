// A frame as an export shows it: its layers in one list, under its caption.

import { textWidth, wrap } from "../paint/font.js";
import { movingScene } from "./moats.js";
import { stillScene } from "./scene.js";
import { areas, text } from "./shapes.js";
import { topScene } from "./vertices.js";

/** Everything in a frame as one list of shapes, from the bottom up. */
export function wholeScene(shot, look, marks, time) {
  const scene = stillScene(shot, look, marks);
  return [...movingScene(shot.state, scene, time, look), ...scene.shapes, ...topScene(shot, scene, time, look)];
}

/** A caption in the strip above the look's window, which is `height` high and which labels keep out of. */
export function captionShapes(content, { window, unit, colours }, height) {
  const [width, left, top] = [window.maxX - window.minX - 16 * unit, window.minX + 8 * unit, window.minY - height];
  let size = 15 * unit;
  while (size > 6 * unit && wrap(content, width / size, true).length * 1.2 * size > height) size *= 0.92;
  const rows = wrap(content, width / size, true);
  const style = { size, bold: true, fill: colours.ink };
  const corners = [
    [window.minX, top],
    [window.maxX, top],
    [window.maxX, window.minY],
    [window.minX, window.minY],
  ];
  const words = rows.map((row, i) =>
    text([left + (textWidth(row, true) * size) / 2, top + (height * (i + 0.55)) / rows.length], row, style),
  );
  return [areas([corners], { fill: colours.paper, key: null }), ...words];
}
