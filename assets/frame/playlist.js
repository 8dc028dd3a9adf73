// A playlist is the frames that the player goes through, in order.
// A frame is { run, index }, with { twin } beside it in a comparison, or else { outcome }.
// In the proof, a frame of the growth also has its { race }, and an outcome that is a k-tree has its { ledger }.
import { exact, float } from "./numbers.js";
import { isGrowth } from "./run.js";

/** What a frame's mark on the track stands for. */
function kindOf(run, index) {
  const event = run.events[index - 1];
  if (!event) return "begin";
  if (run.critical === index - 1) return "critical";
  if (event.type === "edge" && event.kernel.restored.length) return "kernel";
  return { start: "pick", bound: "picked" }[event.type] ?? event.type;
}

function frameOf(run, index) {
  return { run, index, kind: kindOf(run, index), time: index <= run.growth ? run.times[index] : null };
}

/** Whether an event is about nothing but vertices added to a root. A stretch of those is one frame. */
export function isBookkeeping(run, event) {
  if (event?.type === "edge") return !run.graph.hasAll(event.edge);
  return (isGrowth(event) || event?.type === "prune") && run.sets[event.set].least >= run.graph.n;
}

export function runPlaylist(run) {
  const folded = (index) => [index - 1, index].every((i) => isBookkeeping(run, run.events[i]));
  const indices = [...Array(run.events.length + 1).keys()];
  return indices.filter((index) => !folded(index)).map((index) => frameOf(run, index));
}

/** Every subproblem in turn, then what came of them. A walk takes a frame for each new stop. */
export function storyPlaylist(runs, outcomes) {
  const closing = outcomes.flatMap((outcome) => {
    const frame = { outcome, outcomes, kind: "picked", time: null };
    if (outcome.kind !== "walk") return [frame];
    const seen = new Set();
    const stops = outcome.vertices.flatMap((vertex, step) => (seen.has(vertex) || !seen.add(vertex) ? [] : [step]));
    return stops.map((step) => ({ ...frame, kind: "pick", step }));
  });
  return [...runs.flatMap(runPlaylist), ...closing];
}

/** A reader's own vertices, and the cheapest way to join them. */
export const chosenFrame = (outcome, outcomes) => ({ outcome, outcomes, kind: "picked", time: null });

/** The story with the proof's two ledgers. A `chosen` tree stands in for the last that has one. */
export function proofPlaylist(story, runs, { races, accounts }, chosen) {
  const { outcomes } = story.at(-1);
  const ledger = (account) => account && { ...account, run: runs[account.subproblem] };
  const frames = story.map((frame) =>
    frame.run
      ? { ...frame, race: races[frame.run.trace.subproblem] }
      : { ...frame, ledger: ledger(accounts[outcomes.indexOf(frame.outcome)]) },
  );
  // Until the vertices make a tree, they stand on the whole graph's moats.
  if (chosen)
    frames[lastLedger(frames)] = { ...chosenFrame(chosen, outcomes), ledger: ledger(chosen.account), moats: runs[0] };
  return frames;
}

/** The last frame that shows a tree on k vertices, or a reader's attempt at one. */
export const lastLedger = (playlist) =>
  playlist.findLastIndex(({ ledger, outcome }) => ledger || outcome?.kind === "chosen");

/** The side of a frame whose event led to it: the twin, if only that run moved. */
export const leader = (frame) => (frame.lead && frame.lead !== frame.run ? frame.twin : frame);

/** Which pane shows one of a frame's two runs. The frame's own is on the right, except that λ*⁻ stays left of λ*⁺. */
export function sideOf(frame, run) {
  const swapped = frame.run.trace.side < 0 && frame.twin.run.trace.side > 0;
  return (run === frame.run) === swapped ? "left" : "right";
}

/** Two growths in step: neither passes an instant before the other has finished it. Then both are pruned. */
export function pairPlaylist(run, other) {
  const frames = [];
  const add = (index, otherIndex, lead, together = false) => {
    const [own, twin] = [frameOf(run, index), frameOf(other, otherIndex)];
    const frame = { ...own, twin, lead, together };
    const { kind, time } = leader(frame);
    frames.push({ ...frame, kind, time });
  };
  add(0, 0, run);
  for (let i = 0, j = 0; i < run.growth || j < other.growth; ) {
    let order = i < run.growth ? -1 : 1;
    if (i < run.growth && j < other.growth) order = exact(run.events[i].time).compare(other.events[j].time);
    if (order <= 0) i++;
    if (order >= 0) j++;
    const folded = [i - 1, i].every((index) => isBookkeeping(run, run.events[index]));
    if (!folded) add(i, j, order <= 0 ? run : other, order === 0);
  }
  const pruned = ({ events, growth }) => growth + events.filter((event) => event.type === "prune").length;
  add(pruned(run), pruned(other), run);
  Object.assign(frames.at(-1), { kind: "prune", time: null, closing: true });
  return frames;
}

/** The first frame that shows at least this much of a run. */
export function findFrame(playlist, run, index) {
  const found = playlist.findIndex((frame) => frame.run === run && frame.index >= index);
  return found >= 0
    ? found
    : Math.max(
        0,
        playlist.findLastIndex((frame) => frame.run === run),
      );
}

/** The moment that a frame shows, in a form that another run can be asked for. */
export function momentOf(frame) {
  const { run, index } = leader(frame);
  if (frame.time === null || index === run.growth) return frame.time === null ? "pruned" : "grown";
  return index === 0 ? "start" : run.timeAt(index);
}

/** Where a run's playlist shows that moment, and the exact time if it lies between two frames. */
export function findMoment(playlist, run, moment) {
  const last = (test) => ({
    index: Math.max(
      0,
      playlist.findLastIndex((frame) => frame.run === run && test(frame)),
    ),
  });
  if (moment === "start") return { index: findFrame(playlist, run, 0) };
  if (moment === "grown") return last((frame) => frame.time !== null);
  if (moment === "pruned") return last((frame) => frame.closing || ["prune", "set"].includes(frame.kind));
  const roughly = float(moment) * (1 + 1e-9); // which spares most of the exact comparisons
  const reached = ({ run: own, index }) =>
    !(own.times[Math.min(index, own.growth)] > roughly) && exact(own.timeAt(index)).lte(moment);
  return { ...last((frame) => frame.time !== null && reached(frame) && reached(frame.twin ?? frame)), at: moment };
}

/** Which part of the proof a frame belongs to: "bound", "factor", "again", or none. */
export function proofPart({ run, index, race, ledger, outcome }) {
  if (race) return index === run.events.length ? "again" : "factor";
  return ledger || outcome?.kind === "chosen" ? "bound" : null;
}
