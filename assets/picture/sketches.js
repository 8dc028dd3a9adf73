// The small pictures beside the definitions. Their shapes have the legend's keys, so that a term can light its own.

import { outline } from "./outline.js";
import { areas, discs, lines, text } from "./shapes.js";

export const SKETCH_SIZE = [250, 96];

/** The shapes of a sketch, in pixels. */
export function sketch(name, colours) {
  const { ink, soft, paper, event } = colours;
  const path = (key, points, stroke, width, more) => lines([points], { key, stroke, width, ...more });
  const rings = (points, radius) => outline([[points[0], points.at(-1)]], radius);
  const pens = {
    path,
    dots: (points, fill = paper, key = null, stroke = fill === paper ? ink : fill) =>
      discs(
        points.map((point) => [...point, 6]),
        { key, fill, stroke, width: 1.5 },
      ),
    moat: (key, points, radius, fill) =>
      discs(
        points.map((point) => [...point, radius]),
        { key, fill },
      ),
    ring: (key, points, radius = 14, stroke = ink, width = 2.4) =>
      lines(rings(points, radius), { key, stroke, width, closed: true }),
    dashed: (key, points) => lines(rings(points, 12), { key, stroke: soft, width: 1.6, dash: [4, 4], closed: true }),
    kernel: (points) => path("kernel", points, colours.kernel, 19, { alpha: 0.4 }),
    tied: (points) => path("tied", points, event, 2.6, { dash: [0.1, 5] }),
    word: (at, content, fill = ink) => text(at, content, { size: 13, bold: true, fill }),
  };
  return SKETCHES[name](pens, colours);
}

const [A, B, C, D, E] = [30, 62, 125, 188, 220].map((x) => [x, 58]);

const SKETCHES = {
  growth({ path, dots, moat, ring, dashed, kernel, word }, c) {
    const [a, b, lone] = [
      [48, 48],
      [84, 48],
      [205, 48],
    ];
    const level = ([x, y]) => [
      [x - 5, y],
      [x - 4, y + 4],
      [x, y + 6],
      [x + 4, y + 4],
      [x + 5, y],
    ];
    return [
      moat("moat", [a, b], 42, c.activeMoats[2]),
      moat("neutralMoat", [lone], 30, c.neutralMoats[2]),
      path("edge", [b, lone], c.soft, 1),
      path("load", [b, [126, 48]], c.load, 5, { flat: true }),
      path("spentLoad", [lone, [175, 48]], c.spentLoad, 5, { flat: true }),
      kernel([a, b]),
      ring("active", [a, b], 16),
      dashed("neutral", [lone]),
      path("forest", [a, b], c.ink, 2.6),
      dots([a, b, lone]),
      areas([a, b].map(level), { key: "budget", fill: c.budget }),
      word([66, 20], "12 left", c.budgetText),
    ];
  },
  tight({ path, dots, moat }, c) {
    const ends = [
      [83, 48],
      [167, 48],
    ];
    return [
      moat("moat", ends, 42, c.activeMoats[2]),
      path("event", ends, c.event, 11, { alpha: 0.5 }),
      path("forest", ends, c.ink, 2.6),
      dots(ends),
    ];
  },
  prune: ({ path, dots, dashed, kernel, word }, c) => [
    kernel([A, E]),
    dashed("neutral", [C]),
    dashed("pruned", [[88, 18]]),
    path("pruned", [B, [88, 18]], c.soft, 2),
    path("forest", [A, E], c.ink, 2.6),
    dots([A, B, C, D, E]),
    dots([[88, 18]], c.paper, "leftOut", c.soft),
    word([140, 18], "dead end", c.soft),
    word([125, 85], "bridge", c.soft),
  ],
  threshold: ({ path, word }, c) => [
    path(
      null,
      [
        [20, 44],
        [215, 44],
      ],
      c.picked,
      1.5,
      { dash: [6, 5] },
    ),
    path(
      null,
      [
        [20, 76],
        [60, 76],
        [60, 64],
        [125, 64],
        [125, 22],
        [215, 22],
      ],
      c.ink,
      2.6,
    ),
    word([230, 44], "k", c.picked),
    word([125, 82], "λ*"),
    word([66, 22], "largest kernel", c.soft),
  ],
  caseOne: ({ path, dots, ring, kernel, tied, word }, c) => [
    kernel([A, B]),
    ring("active", [A, B]),
    ring("differs", [D, E], 14, c.differs, 4),
    tied([B, D]),
    path("forest", [A, B], c.ink, 2.6),
    path("forest", [D, E], c.ink, 2.6),
    dots([A, B, D, E]),
    word([125, 44], "e", c.event),
    word([204, 26], "X: 0 left"),
  ],
  caseTwo({ path, dots, dashed, kernel, tied, word }, c) {
    const [a, b, up, over] = [
      [62, 72],
      [188, 72],
      [85, 22],
      [165, 22],
    ];
    return [
      ...[
        [[30, 72], a],
        [b, [220, 72]],
      ].flatMap((pair) => [kernel(pair), path("forest", pair, c.ink, 2.6)]),
      ...[
        [a, up],
        [b, over],
      ].flatMap((pair) => [dashed("neutral", [pair[1]]), path("forest", pair, c.ink, 2.6)]),
      tied([a, b]),
      tied([up, over]),
      dots([[30, 72], a, b, [220, 72], up, over]),
      word([125, 60], "e", c.event),
      word([125, 10], "f", c.event),
    ];
  },
  pick: ({ path, dots, dashed, kernel, word }, c) => [
    kernel([A, B]),
    dashed("path", [C]),
    dashed("path", [D, E]),
    path("unused", [B, [88, 18]], c.faint, 2),
    path("undecided", [D, E], c.ink, 2.6),
    path("picked", [A, D], c.picked, 5),
    dots([A, B, C, D], c.picked),
    dots([E]),
    dots([[88, 18]], c.paper, "leftOut", c.faint),
    word([125, 85], "N₁"),
    word([188, 33], "w"),
    word([204, 85], "X"),
  ],
  account({ path, dots, moat, ring }, c) {
    const [a, b, far, out] = [
      [40, 48],
      [104, 48],
      [210, 48],
      [104, 22],
    ];
    const bar = (key, from, to, stroke, width = 6) =>
      path(
        key,
        [
          [from, 48],
          [to, 48],
        ],
        stroke,
        width,
        { flat: true },
      );
    return [
      moat("crossed", [a, far], 32, c.activeMoats[2]),
      moat("crossedAgain", [b], 32, c.againMoats[2]),
      ring("spare", [out], 10, c.budgetText, 2),
      bar("once", 40, 104, c.event),
      bar("again", 104, 136, c.again),
      bar("bare", 136, 178, c.picked, 2.5),
      bar("once", 178, 210, c.event),
      dots([a, b, far], c.picked),
      dots([out], c.paper, "leftOut", c.soft),
    ];
  },
  around({ path, dots, moat, ring }, c) {
    const ends = [
      [70, 48],
      [120, 48],
    ];
    return [
      moat("uncrossed", ends, 44, c.otherMoats[2]),
      moat("crossed", ends, 25, c.activeMoats[2]),
      moat("uncrossed", [[208, 48]], 25, c.otherMoats[2]),
      ring("around", ends, 15, c.soft, 2),
      path("once", ends, c.event, 6),
      dots(ends, c.picked),
      dots([[208, 48]], c.paper, "leftOut", c.soft),
    ];
  },
  richer({ path, dots, ring, word }, c) {
    const [row, crowd] = [
      [
        [24, 60],
        [70, 60],
        [116, 60],
      ],
      [
        [178, 60],
        [198, 60],
        [218, 60],
      ],
    ];
    return [
      ring("named", row, 15, c.event, 2),
      ring("richer", crowd, 15, c.differs, 5),
      path("picked", row, c.picked, 5),
      path("unused", crowd, c.faint, 2),
      dots(row, c.picked),
      dots(crowd),
      word([70, 26], "Q: π = 2", c.event),
      word([198, 26], "π = 16"),
    ];
  },
  dots({ path, moat, word }, c) {
    const places = [
      [35, 48],
      [125, 48],
      [215, 22],
      [215, 74],
    ];
    return [
      path("paid", places.slice(0, 3), c.picked, 4),
      path("unpaid", [places[1], places[3]], c.picked, 1.6),
      moat("counted", places.slice(0, 3), 14, c.activeMoats[2]),
      moat("uncounted", places.slice(3), 14, c.otherMoats[2]),
      ...places.map((at, i) => word(at, "1311"[i])),
    ];
  },
  scale({ path, word }, c) {
    const tick = (x, content, y, fill) => [
      path(
        null,
        [
          [x, 40],
          [x, 56],
        ],
        fill,
        3,
      ),
      word([x, y], content, fill),
    ];
    return [
      path(
        null,
        [
          [10, 48],
          [240, 48],
        ],
        c.soft,
        1.5,
      ),
      ...tick(48, "lower bound", 72, c.event),
      ...tick(105, "optimum", 24, c.ink),
      ...tick(150, "Garg's tree", 72, c.picked),
      ...tick(210, "2 × bound", 24, c.event),
    ];
  },
  tour({ path, dots }, c) {
    const [hub, ...tips] = [
      [125, 50],
      [50, 76],
      [125, 14],
      [200, 76],
    ];
    return [
      ...tips.map((tip) => path("beneath", [hub, tip], c.kernel, 11, { alpha: 0.4 })),
      path(
        "walk",
        [
          [52, 66],
          [116, 44],
          [116, 18],
        ],
        c.event,
        2,
        { dash: [2, 4] },
      ),
      path("tour", [tips[0], hub, tips[1], tips[2], tips[0]], c.picked, 3.5),
      dots([hub, ...tips], c.picked),
    ];
  },
};
