// The critical tie as the paper's Figures 4 and 5 draw it: before, broken one way, and broken the other.
// Each panel is laid out in a box of PANEL's size, whatever the graph, with sets as blobs that hold their sizes.

import { kernelSizes, piecesOf, ways } from "../words/tie.js";
import { between, boxAt } from "./geometry.js";
import { outline } from "./outline.js";
import { discs, lines, text } from "./shapes.js";
import { textWidth } from "./text-width.js";

export const PANEL = { width: 340, height: 192 };
const [END, MIDDLE, GAP] = [23, 14, 7]; // the radii of blobs, and how far an outline keeps from them
const MOST_BLOBS = 3;

/** Neutral sets in a long path are drawn together, where neither an outline nor the tied edge parts them. */
function blobsOf(tie) {
  const pieces = piecesOf(tie);
  const blobs = [];
  for (const [i, piece] of pieces.entries()) {
    const [last, end] = [blobs.at(-1), i === 0 || i === pieces.length - 1];
    const joins = pieces.length - 2 > MOST_BLOBS && !end && i > 1 && last.side === piece.side && !last.tied;
    const own = { ...piece, end, regions: [piece.region], tied: i === tie.link };
    const grown = joins && { name: `${last.first}…${piece.name}`, size: last.size + piece.size, tied: own.tied };
    if (joins) Object.assign(last, grown).regions.push(piece.region);
    else blobs.push({ ...own, first: piece.name });
  }
  return blobs;
}

/** Case I is a row. In case II the path arches over e. Either runs the way that it does in the graph. */
function arrange(blobs, arched, { xy }) {
  const centre = ({ region }) => {
    const xs = region.vertices.flatMap((vertex) => xy[vertex]?.[0] ?? []);
    return xs.reduce((sum, x) => sum + x / xs.length, 0);
  };
  const way = centre(blobs[0]) > centre(blobs.at(-1)) ? -1 : 1;
  const steps = blobs.slice(1).map((blob, i) => (blobs[i].tied ? 1.5 : 1) + (blob.end || blobs[i].end ? 0.15 : 0));
  const total = steps.reduce((sum, step) => sum + step);
  const reach = arched ? 114 : Math.min(128, 46 * total);
  let gone = 0;
  return blobs.map((blob, i) => {
    gone += steps[i - 1] ?? 0;
    const across = (2 * gone) / total - 1;
    const rise = arched && !blob.end ? 46 : 0;
    const at = [PANEL.width / 2 + way * reach * across, (arched ? 113 : 90) - rise];
    return { ...blob, at, radius: blob.end ? END : MIDDLE, above: rise > 0 };
  });
}

function around(blobs, links) {
  const ring = ({ at: [x, y] }) =>
    Array.from({ length: 16 }, (_, i) =>
      [i, i + 1].map((j) => [
        x + (END - MIDDLE) * Math.cos((j * Math.PI) / 8),
        y + (END - MIDDLE) * Math.sin((j * Math.PI) / 8),
      ]),
    );
  return outline([...blobs.flatMap((blob) => (blob.end ? ring(blob) : [[blob.at, blob.at]])), ...links], MIDDLE + GAP);
}

const linksOf = (blobs) => blobs.slice(1).map((blob, i) => [blobs[i].at, blob.at]);

/** Three panels, each { title, shapes, spots }. A spot is { name, box } with the `regions` or the `edge` it stands for. */
export function tiePanels(tie, { graph, solution: { k, target } }, colours, lit = null) {
  const blobs = arrange(blobsOf(tie), Boolean(tie.f), graph);
  const [first, last] = [blobs[0], blobs.at(-1)];
  const links = linksOf(blobs);
  const tied = { name: tie.f ? "f" : "e", edge: tie.f ?? tie.e, ends: links[blobs.findIndex((blob) => blob.tied)] };
  const direct = tie.f && { name: "e", edge: tie.e, ends: [first.at, last.at] };
  const shortcut = tie.shortcut.vertices.length > 0 && {
    name: "via e",
    regions: [tie.shortcut],
    size: tie.shortcut.vertices.length,
    at: between(first.at, last.at, 0.5),
    radius: MIDDLE,
  };
  const edges = [tied, direct].filter(Boolean);
  const all = [...blobs, shortcut].filter(Boolean);
  const middle = (ends) => {
    const [a, b] = ends.map((at) => all.find((blob) => blob.at === at).radius);
    return between(...ends, 0.5 + (a - b) / (2 * Math.hypot(ends[0][0] - ends[1][0], ends[0][1] - ends[1][1])));
  };
  const spots = [
    ...edges.map(({ name, edge, ends }) => ({ name, edge, box: boxAt(middle(ends), 13, 20) })),
    ...all.map(({ name, regions, size, at, radius }) => ({ name, regions, size, box: boxAt(at, radius, radius) })),
  ];
  const say = (at, content, size, style) => text(at, content, { size, fill: colours.ink, ...style });
  const inS = (side) => blobs.filter((blob) => blob.side === side);

  function outlines(way) {
    const bold = (rings) => lines(rings, { stroke: colours.ink, width: 2.4, closed: true });
    const dashed = (rings) =>
      lines(rings, { stroke: colours.soft, width: 1.7, dash: [5, 4.5], closed: true, flat: true });
    if (way === "big") return [bold(around(blobs, links))];
    if (way === "small" && direct) return [bold(around([first, last], [direct.ends]))];
    return [0, 1].flatMap((side) => {
      const own = inS(side);
      if (!own.length) return [];
      const name = side && !direct ? "X" : ["S₁", "S₂"][side];
      const [x, y] = (side ? last : first).at;
      const at = direct ? [x + Math.sign(x - PANEL.width / 2) * 40, y - 16] : [x, y - END - GAP - 11];
      return [(way && side ? dashed : bold)(around(own, linksOf(own))), say(at, name, 15, { bold: true })];
    });
  }

  function drawing(way) {
    const kept = { small: direct ? [first, last, shortcut] : [first], big: blobs }[way] ?? [first, last];
    const inKernel = (blob) => kept.includes(blob);
    const taken = (edge) => (way === "big" ? edge === tied : way === "small" && edge === direct);
    const plain = links.filter((link) => link !== tied.ends);
    const edgeShapes = (edge) => {
      const pending = { stroke: colours.event, width: 3, dash: [0.1, 6] };
      const style = taken(edge)
        ? { stroke: colours.event, width: 4 }
        : way
          ? { ...pending, stroke: colours.faint }
          : pending;
      const [x, y] = middle(edge.ends);
      const tag = say([x, y - 12], edge.name, 16, { bold: true, fill: colours.event, halo: colours.paper });
      return [
        ...(lit === edge.name ? [lines([edge.ends], { stroke: colours.selected, width: 12, alpha: 0.5 })] : []),
        lines([edge.ends], style),
        ...(edge === direct && shortcut ? [] : [tag]),
      ];
    };
    const blobShapes = (blob) => {
      const { at, radius, size, later, name } = blob;
      const rim = Array.from({ length: 24 }, (_, i) => [
        at[0] + radius * Math.cos((i * Math.PI) / 12),
        at[1] + radius * Math.sin((i * Math.PI) / 12),
      ]);
      const content = later ? `${size - later}+${later}` : String(size);
      const fits = Math.min(16, (1.7 * radius) / textWidth(content, true));
      const nameAt = [at[0], blob.above ? at[1] - radius - GAP - 10 : at[1] + END + GAP + 10];
      return [
        ...(lit === name ? [discs([[...at, radius + 5]], { fill: colours.selected })] : []),
        discs([[...at, radius]], { fill: inKernel(blob) ? colours.kernelTint : colours.paper }),
        ...(blob.end && inKernel(blob)
          ? []
          : [lines([rim], { stroke: colours.soft, width: 1.5, dash: [4, 3.3], closed: true, flat: true })]),
        say(at, content, fits, { bold: true, fill: way && !inKernel(blob) ? colours.soft : colours.ink }),
        say(nameAt, name, name.includes("…") ? 13 : 15.5),
      ];
    };
    return [
      ...outlines(way),
      lines(plain, way === "small" ? { stroke: colours.faint, width: 2 } : { stroke: colours.ink, width: 2.4 }),
      ...edges.flatMap(edgeShapes),
      ...all.flatMap(blobShapes),
    ];
  }

  const sizes = kernelSizes(tie);
  const y = PANEL.height - 18;
  function gauge(way) {
    if (!way) {
      const later = blobs.some((blob) => blob.later) ? "; +n join later" : "";
      return [say([PANEL.width / 2, y], `Numbers count vertices${later}`, 15, { fill: colours.soft })];
    }
    const x = (size) => 16 + (102 * size) / Math.max(...Object.values(sizes));
    const bar = (size, stroke) => lines([[x(0), x(size)].map((end) => [end, y])], { stroke, width: 11, flat: true });
    const goal = target === k ? `k = ${k}` : `k + ${target - k}`;
    const verdict = `ends at ${sizes[way]} ${way === "big" ? "≥" : "<"} ${goal}`;
    return [
      bar(sizes[way], colours.kernel),
      lines([[-10, 10].map((dy) => [x(target), y + dy])], { stroke: colours.picked, width: 2.5 }),
      say([x(target) + 9, y - 1], "k", 14, { bold: true, fill: colours.picked, halo: colours.paper }),
      say([236, y], verdict, Math.min(17, 188 / textWidth(verdict, true)), { bold: true }),
    ];
  }

  const corners = [
    [2, 2],
    [PANEL.width - 2, 2],
    [PANEL.width - 2, PANEL.height - 2],
    [2, PANEL.height - 2],
  ];
  const border = lines([corners], { stroke: colours.faint, width: 1, closed: true });
  return [null, "small", "big"].map((way) => {
    const title = way ? `If ${ways(tie)[way]}` : `Case ${tie.case}: before the tie`;
    return {
      title,
      spots,
      shapes: [say([PANEL.width / 2, 14], title, 17, { bold: true }), ...drawing(way), ...gauge(way), border],
    };
  });
}

/** The panels as pictures that share a width, side by side or, if that is narrow, one under another. */
export function panelSheet(panels, width, tallest, paper) {
  const columns = width < 640 ? 1 : panels.length;
  const zoom = Math.min(width / columns / PANEL.width, tallest / PANEL.height);
  const size = { width: width / columns, height: zoom * PANEL.height };
  const view = { zoom, x: (size.width - zoom * PANEL.width) / 2, y: 0 };
  return panels.map((panel, i) => ({
    ...panel,
    ...size,
    view,
    paper,
    left: (i % columns) * size.width,
    top: Math.floor(i / columns) * size.height,
  }));
}
