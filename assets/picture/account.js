// The first ledger on the graph: the moats by how often a tree crosses them, and its edges by what covers them.

import { float } from "../frame/numbers.js";
import { stateAt } from "../frame/state.js";
import { along, bands, hasEveryBand } from "./moats.js";
import { lines, segments } from "./shapes.js";

/** A run's moats as they end, unless they are too many to tell apart. */
export function finalMoats(run, keyOf, fills) {
  const state = hasEveryBand(run, true) && stateAt(run, run.growth);
  return state ? bands(state, state.current, run.times[run.growth], keyOf, fills, true) : [];
}

export function accountShapes({ run, crossed, crossings }, look) {
  const { graph } = run;
  const { colours, line } = look;
  const times = new Map(crossed);
  const keyOf = (set) => ["uncrossed", "crossed", "crossedAgain"][Math.min(2, times.get(set.id) ?? 0)];
  const fills = {
    crossed: colours.activeMoats,
    crossedAgain: colours.againMoats,
    uncrossed: colours.otherMoats,
  };

  const paths = { bare: [], once: [], again: [] };
  const drawn = crossings.filter(({ edge }) => graph.hasAll(edge));
  for (const { edge, stretches } of drawn) {
    const cost = stretches.reduce((sum, [, size]) => sum + float(size), 0);
    let done = 0;
    for (const [part, size] of stretches) {
      const from = done ? along(graph, edge, done / cost, look) : graph.xy[edge[0]];
      done += float(size);
      paths[part].push([from, done < cost ? along(graph, edge, done / cost, look) : graph.xy[edge[1]]]);
    }
  }
  const free = drawn.filter(({ stretches }) => !stretches.length).map(({ edge }) => edge);
  return {
    moats: finalMoats(run, keyOf, fills),
    stretches: [
      lines(segments(graph, free), { key: "free", stroke: colours.ink, width: 2.6 * line }),
      lines(paths.bare, { key: "bare", stroke: colours.picked, width: 3 * line, flat: true }),
      lines(paths.again, {
        key: "again",
        stroke: colours.again,
        width: 8 * line,
        flat: true,
        dash: [4 * line, 1.5 * line],
      }),
      lines(paths.once, { key: "once", stroke: colours.event, width: 8 * line, flat: true }),
    ],
  };
}
