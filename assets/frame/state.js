// What is true at a frame. It depends on the frame's number alone, never on the way there.
import { subscript } from "./words.js";

/** A set stops growing when it goes neutral or merges. */
export const stopFrame = (set) => Math.min(set.neutral, set.merged);

export function stateAt(run, frame) {
  const count = run.sets.findLastIndex((set) => set.born <= frame) + 1;
  const each = (value) => new Array(count).fill(value);
  const state = {
    run,
    frame,
    current: [], // the maximal sets
    inner: [], // the outermost neutral sets inside them
    top: each(null), // per set: the current set around it
    outside: each(false), // per set: it is not in its current set's kernel
    gone: each(false), // per set: it has been pruned
    // Per set: the y around it, its own included, is `base` plus the time if its current set is active.
    base: new Float64Array(count),
    baseSlope: new Float64Array(count),
    pick: pickAt(run, frame),
  };
  const { top, outside, gone, base, baseSlope } = state;
  const inNeutral = each(false);
  for (let id = count - 1; id >= 0; id--) {
    const set = run.sets[id];
    const stop = stopFrame(set) <= frame ? stopFrame(set) : 0;
    const isInner = set.merged <= frame;
    const above = isInner ? set.parent.id : id; // whose entries are still blank
    const absorbed = isInner && set.neutral <= frame;
    if (!isInner) state.current.push(set);
    if (absorbed && !inNeutral[above]) state.inner.push(set);
    inNeutral[id] = absorbed || inNeutral[above];
    top[id] = top[above] ?? set;
    outside[id] = outside[above] || (absorbed && set.restored > frame);
    gone[id] = gone[above] || set.pruned <= frame;
    base[id] = base[above] + run.times[stop] - run.times[set.born];
    baseSlope[id] = baseSlope[above] + run.slopes[stop] - run.slopes[set.born];
  }
  return state;
}

export const isActive = (state, set) => stopFrame(set) > state.frame;

export const setAround = (state, vertex) => state.top[state.run.leaf.get(vertex)];

export const inKernel = (state, vertex) => state.outside[state.run.leaf.get(vertex)] === false;

export const largestKernel = (state) => state.current.reduce((most, set) => Math.max(most, set.kernel), 0);

/** The forest's edges so far. */
export const forestEdges = ({ run, frame }) =>
  run.sets.filter((set) => set.edge && set.born <= frame).map((set) => set.edge);

function pickAt(run, frame) {
  let pick = null;
  for (const event of run.events.slice(run.growth, frame)) {
    if (event.type === "start") pick = { start: event, kept: new Set(), dropped: new Set() };
    if (event.type === "picked") pick = { ...pick, tree: event };
    if (event.type !== "pick" || !pick) continue;
    for (const vertex of event.kept) pick.kept.add(vertex);
    for (const vertex of event.dropped) pick.dropped.add(vertex);
  }
  return pick;
}

/** A set's vertices in the pick's tree, as that was before this frame's step. */
export function partInTree({ run, frame, pick }, id) {
  const [large, justDropped] = [new Set(pick.start.vertices), new Set(run.events[frame - 1].dropped)];
  const left = (vertex) => large.has(vertex) && (!pick.dropped.has(vertex) || justDropped.has(vertex));
  return run.members(run.sets[id]).filter(left);
}

/** The paper's name for a set on the path of the pick: N₁ … Nₚ, or X. */
export function pathName(run, start, id) {
  if (id !== null && id === run.about?.tie?.x) return "X";
  return start.path.includes(id) ? `N${subscript(start.path.indexOf(id) + 1)}` : null;
}
