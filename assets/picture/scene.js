// The part of the picture that changes only with the frame: kernels, outlines, edges, vertices and labels.
//
// A *mark* draws attention to an `edge`, a `vertex`, a `set` of the run or a `region`. Its `tone` lights it, its
// `label` is written beside it, and if it is `named`, its names, cost and budget come before all other labels.
// A mark with `only` quietens every set that holds none of those vertices. One with `without` leaves out the
// "kernel", the "outlines" of active sets, the "edges" that are not in the forest, or the "lights" on what has no name.

import { accountShapes, finalMoats } from "./account.js";
import { labelShapes, placeLabels } from "./labels.js";
import { outline } from "./outline.js";
import { outlineRadius, partsOf } from "./scene-parts.js";
import { discs, lines, segments, setOutline, skeleton } from "./shapes.js";
import { vertexDiscs } from "./vertices.js";

/** The shapes, and what the moving layers and the pointer need to know of them. `edges` are all those drawn. */
export function stillScene(shot, look, extraMarks = []) {
  const { graph, frame, state, root, added } = shot;
  const parts = partsOf(shot, look, extraMarks.find(({ only }) => only)?.only);
  const without = extraMarks.flatMap((mark) => mark.without ?? []);
  if (without.includes("kernel")) parts.kernel = null;
  if (without.includes("edges")) Object.assign(parts, { plain: [], loads: parts.unpaid ? parts.loads : [] });
  if (without.includes("outlines")) parts.active &&= [];
  if (without.includes("lights")) parts.marks = parts.marks.filter(({ label }) => label && !frame.ledger);
  const account = frame.ledger && accountShapes(frame.ledger, look);
  const { colours, line } = look;
  const rootMark = { vertex: root, label: frame.outcome ? "root" : `root +${added}` };
  const marks = [
    ...parts.marks,
    ...extraMarks.filter(({ only, without }) => !only && !without),
    ...(root === null ? [] : [rootMark]),
  ].map((mark) => ({ radius: mark.set ? outlineRadius(mark.set, state) : "outerRadius", ...mark }));
  if (!graph.sparse)
    parts.plain.push(...marks.filter(({ edge, named, tone }) => edge && named && !tone).map(({ edge }) => edge));
  const stroke = (edges, style) => lines(segments(graph, edges ?? []), style);
  const outlined = (rings, style) => lines(rings ?? [], { closed: true, ...style });
  const kernel = parts.kernel ? skeleton(graph, parts.kernel) : [];
  const tied = marks.filter(({ edge, label }) => edge && label).map(({ edge }) => edge);
  const labels = placeLabels(shot, look, marks, parts);

  const shapes = [
    ...(account?.moats ?? (frame.moats ? finalMoats(frame.moats, () => "moat", { moat: colours.activeMoats }) : [])),
    lines(kernel, { key: "kernel", stroke: colours.kernel, width: 2 * look.kernelRadius, alpha: 0.36 }),
    stroke(parts.beneath, {
      key: parts.beneathKey ?? "beneath",
      stroke: colours.kernel,
      width: 13 * line,
      alpha: 0.36,
    }),
    ...marks.filter((mark) => mark.tone).map((mark) => glow(mark, graph, state, look)),
    stroke(parts.plain, {
      key: "edge",
      stroke: colours.soft,
      width: Math.min(line, 0.99 * look.unit), // under a pixel, a canvas draws lines far faster
      flat: true,
      alpha: (parts.active ? 0.6 : 0.35) * (parts.plain.length > 100 ? 0.55 : 1),
    }),
    stroke(parts.quiet, { key: "quiet", stroke: colours.faint, width: 1.2 * line }),
    outlined(parts.neutral, {
      key: state?.pick ? "path" : "neutral",
      stroke: colours.soft,
      width: 1.7 * line,
      dash: [5 * line, 4.5 * line],
      flat: true,
    }),
    outlined(parts.active, { key: "active", stroke: colours.ink, width: 2.8 * line }),
    stroke(tied, { key: "tied", stroke: colours.event, width: 2.6 * line, dash: [0.1 * line, 5 * line] }),
    stroke(parts.faded, {
      key: parts.fadedKey ?? (state?.pick ? "unused" : "pruned"),
      stroke: colours.faint,
      width: 2 * line,
    }),
    stroke(parts.solid, { key: state?.pick ? "undecided" : "forest", stroke: colours.ink, width: 2.6 * line }),
    lines(parts.walk ?? [], { key: "walk", stroke: colours.event, width: 2.2 * line, dash: [2 * line, 4 * line] }),
    stroke(parts.unpaid, { key: "unpaid", stroke: colours.picked, width: 1.6 * line }),
    ...(account?.stretches ?? [
      stroke(parts.picked, { key: parts.treeKey ?? "picked", stroke: colours.picked, width: 5.5 * line }),
    ]),
    ...vertexDiscs(graph, parts, look),
    ...labels.filter(({ set }) => !set).flatMap((label) => labelShapes(label, look)),
  ];
  const lit = marks.filter(({ edge, tone }) => edge && tone).map(({ edge }) => edge);
  const edges = [
    parts.plain,
    parts.quiet,
    parts.faded,
    parts.solid,
    parts.picked,
    parts.unpaid,
    parts.beneath,
    tied,
    lit,
  ]
    .flatMap((some) => some ?? [])
    .filter((edge) => graph.hasAll(edge));
  const all = graph.sparse && parts.plain.length === graph.edgeCount;
  return {
    shapes,
    labels,
    edges,
    edgesDrawn: all ? graph.edgeCount : new Set(edges.map((edge) => graph.edge(edge)).filter(Boolean)).size,
    styleOf: parts.styleOf,
    growing: Boolean(parts.active),
    loud: parts.loud,
    loads: parts.loads ?? [],
    counted: parts.counted,
  };
}

function glow(mark, graph, state, look) {
  const { tone, key = tone } = mark;
  const stroke = look.colours[tone];
  if (mark.edge) {
    const alpha = tone === "differs" ? 0.9 : 0.5;
    return lines(segments(graph, [mark.edge]), { key, stroke, width: 12 * look.line, alpha });
  }
  if (mark.vertex !== undefined) {
    const rings = graph.hasAll([mark.vertex])
      ? [[...graph.xy[mark.vertex], look.radii[mark.vertex] + 4 * look.line]]
      : [];
    return discs(rings, { key, fill: stroke });
  }
  const radius = look[mark.radius];
  const rings = mark.region
    ? outline(skeleton(graph, mark.region), radius)
    : setOutline(state.run, mark.set, radius, look);
  const pen = mark.thin ? { width: 2 * look.line } : { width: 7 * look.line, alpha: 0.5 };
  return lines(rings, { key, stroke, closed: true, ...pen });
}
