// The four shapes that a scene is made of, in world units. Canvas, SVG and TikZ all paint these.
// All but text have a `key`: their entry in the legend, or null for what needs none.
import { outline } from "./outline.js";

/** Polylines with round ends. Style: stroke, width, and optionally dash, alpha, closed, flat (ends). */
export const lines = (paths, style) => ({ shape: "lines", paths, ...style });

/** Circles [x, y, radius]. Style: fill, and optionally stroke, width. */
export const discs = (circles, style) => ({ shape: "discs", circles, ...style });

/** Filled polygons. Style: fill. */
export const areas = (paths, style) => ({ shape: "areas", paths, ...style });

/** Centred text. Style: size, fill, and optionally halo, bold. */
export const text = (at, content, style) => ({ shape: "text", at, content, ...style });

export const segments = (graph, edges) =>
  edges.filter((edge) => graph.hasAll(edge)).map((edge) => edge.map((end) => graph.xy[end]));

/** A tree's edges, and its lone vertices as edges of no length. */
export function skeleton(graph, { vertices, edges }) {
  const drawn = edges.filter((edge) => graph.hasAll(edge));
  const joined = new Set(drawn.flat());
  return segments(graph, [...drawn, ...vertices.filter((v) => !joined.has(v)).map((v) => [v, v])]);
}

/** Kept by the set's tree, so that a run at another λ₁ finds most of its outlines made. */
export function setOutline(run, set, radius, look) {
  if (!look.outlines.has(radius)) look.outlines.set(radius, new Map());
  const known = look.outlines.get(radius);
  let rings = known.get(set.fingerprint);
  if (rings) return rings;
  if (known.size > 6000) known.clear();
  rings = outline(skeleton(run.graph, run.region(set)), radius);
  known.set(set.fingerprint, rings);
  return rings;
}
