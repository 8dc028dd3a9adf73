// Paints shapes on a canvas. A view is { zoom, x, y }: screen = world × zoom + (x, y).
import { fontOf, textWidth } from "./font.js";

export function paint(context, shapes, view, density = 1) {
  const { zoom } = view;
  const pen = {};
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const shape of shapes) {
    context.setTransform(density * zoom, 0, 0, density * zoom, density * view.x, density * view.y);
    context.globalAlpha = shape.alpha ?? 1;
    context.lineJoin = shape.closed ? "bevel" : "round"; // an outline's corners are slight, and round ones are slow
    context.setLineDash(shape.dash ?? []);
    PAINTERS[shape.shape](context, shape, zoom, pen);
  }
  context.resetTransform();
  context.globalAlpha = 1;
}

const PAINTERS = {
  lines(context, { paths, stroke, width, closed, flat, alpha }) {
    Object.assign(context, { strokeStyle: stroke, lineWidth: width, lineCap: flat ? "butt" : "round" });
    context.beginPath();
    for (const path of paths) {
      // A canvas drops a line of no length, caps and all.
      context.moveTo(path[0][0] + width / 1000, path[0][1]);
      for (let i = 1; i < path.length; i++) context.lineTo(path[i][0], path[i][1]);
      if (closed) context.closePath();
      // Small paths are far quicker than one large one, but a wide translucent stroke must not overlap itself.
      if (alpha && !flat) continue;
      context.stroke();
      context.beginPath();
    }
    context.stroke();
  },

  discs(context, { circles, fill, stroke, width }) {
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke ?? fill, lineWidth: width ?? 1 });
    for (const [x, y, radius] of circles) {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
      if (stroke) context.stroke();
    }
  },

  areas(context, { paths, fill }) {
    context.fillStyle = fill;
    for (const path of paths) {
      context.beginPath();
      for (const [x, y] of path) context.lineTo(x, y);
      context.fill();
    }
  },

  text(context, { at, content, size, fill, halo, bold }, zoom, pen) {
    context.translate(...at);
    context.scale(1 / zoom, 1 / zoom); // fonts are hinted for their size on the screen
    const font = fontOf(Math.round(4 * size * zoom) / 4, bold);
    if (font !== pen.font) context.font = font; // which is slow to set
    pen.font = font;
    Object.assign(context, { fillStyle: fill, strokeStyle: halo ?? fill, lineWidth: (size * zoom) / 4 });
    const width = 1.02 * textWidth(content, bold) * size * zoom;
    if (halo) context.strokeText(content, 0, 0, width);
    context.fillText(content, 0, 0, width);
  },
};
