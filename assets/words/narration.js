// The sentence for each frame. Every one is a claim, which tests/assets/test_claims.py checks against the run.

import { exact } from "../frame/numbers.js";
import { isBookkeeping, leader, sideOf } from "../frame/playlist.js";
import { bare, count, list, num, plain, say } from "../frame/words.js";
import { tellOutcome } from "./outcomes.js";
import { goal, PICK_EVENTS } from "./pick.js";

/** { text, aside }: what happened, and what else is worth knowing. `at` is a later time that is being looked at. */
export function narrate(frame, state, context, at = null) {
  if (frame.outcome) return { text: tellOutcome(frame, context), aside: [] };
  if (frame.closing) return { text: comparison(frame), aside: [] };
  const { run, index } = leader(frame);
  const later = at !== null && !exact(at).equals(run.timeAt(index));
  const aside = later ? say`Now at time ${num(at)}: nothing has happened since.` : ties(run, index);
  if (!index) return { text: beginning(run), aside };
  const text = tell(run, index, state);
  if (!frame.twin) return { text: index === run.growth ? [...text, ...ending(run)] : text, aside };

  const other = frame.together && tell(frame.twin.run, frame.twin.index);
  if (other && plain(other) === plain(text)) {
    const shared = later || plain(ties(frame.twin.run, frame.twin.index)) === plain(aside);
    return { text: ["In both runs: ", ...lowered(text)], aside: shared ? aside : [] };
  }
  return {
    text: [`On the ${sideOf(frame, run)}: `, ...lowered(text)],
    aside: other && !later ? briefly(frame) : aside,
  };
}

function lowered(parts) {
  const [first, ...rest] = parts.filter(Boolean);
  return [first[0].toLowerCase() + first.slice(1), ...rest];
}

function tell(run, index, state) {
  const event = run.events[index - 1];
  return isBookkeeping(run, event) ? bookkeeping(run, event) : EVENTS[event.type](event, run, state);
}

function briefly(frame) {
  const { run, index } = frame.twin;
  const event = run.events[index - 1];
  const kernel = event.edge ? `, and its set's kernel has ${count(event.kernel.size)}` : "";
  return [`On the ${sideOf(frame, run)}: ${run.name(event)} goes ${event.edge ? "tight" : "neutral"}${kernel}.`];
}

function ties(run, index) {
  const rivals = run.tiedWith(index - 1);
  if (!rivals.length) return [];
  const names = list(rivals.map((rival, i) => i < 3 && run.name(rival)));
  const critical = run.critical === index - 1 ? ` This is the critical tie, of case ${run.about.tie.case}.` : "";
  return [`It ties with ${names}.${critical}`];
}

function beginning({ trace, about, graph, solution }) {
  const budget = num(trace.budget, trace.side);
  const opening = trace.subproblem
    ? `Subproblem ${trace.subproblem} solves again on ${graph.setName(trace.vertices)} alone. `
    : "";
  const order = about ? exact(trace.budget).compare(about.threshold) || trace.side : 0;
  const place = about?.tie
    ? ` That is ${["below ", "", "above "][Math.sign(order) + 1]}the threshold λ* for ${goal(solution)}.`
    : "";
  return say`${opening}Every vertex starts as its own active set, with budget λ₁ = ${budget}.${place}`;
}

function ending({ trace, solution }) {
  const verdict = trace.largest_kernel < solution.target ? "too few" : "enough";
  return say` Growth ends. The largest kernel has ${count(trace.largest_kernel)}: ${verdict} for ${goal(solution)}.`;
}

function bookkeeping({ graph, solution }, event) {
  const fate = { edge: "is joined to the root", set: "goes neutral", prune: "is pruned" }[event.type];
  return say`A vertex that was added at root ${graph.label(solution.root)} ${fate}. Such vertices, called +1, +2 and so on, hang from the root at cost 0, so that every tree on ${count(solution.target)} must hold it.`;
}

const EVENTS = {
  set: (event, run) =>
    say`At time ${num(event.time)}, ${run.setName(event.set)} has spent its budget and goes neutral.`,

  edge(event, run) {
    const { size, pruned, restored } = event.kernel;
    const tight = say`At time ${num(event.time)}, edge ${run.graph.edgeName(event.edge)} of cost ${bare(event.cost)} goes tight.`;
    if (pruned !== null) {
      const active = run.setName(event.sets.find((id) => id !== pruned));
      return say`${tight} Active ${active} absorbs neutral ${run.setName(pruned)}, and its kernel stays at ${count(size)}.`;
    }
    const through = restored.length ? `, through neutral ${list(restored.map((id) => run.setName(id)))},` : "";
    return say`${tight} Two active sets merge and pool what is left of their budgets, ${num(event.potential)} in all. Their kernels join${through} into one of ${count(size)}.`;
  },

  prune: (event, run) => say`Neutral ${run.setName(event.set)} hangs from its tree by one edge, so it is pruned.`,

  ...PICK_EVENTS,
};

function comparison(frame) {
  const runs = [frame.run, frame.twin.run];
  const [left, right] = (sideOf(frame, frame.run) === "left" ? runs : runs.toReversed()).map(
    ({ trace }) => trace.largest_kernel,
  );
  const sizes = left === right ? `${count(left)} in both runs` : `${count(left)} on the left and ${right} on the right`;
  return say`After pruning, the largest kernel has ${sizes}, against ${goal(frame.run.solution)}.`;
}
