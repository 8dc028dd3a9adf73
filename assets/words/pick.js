// The sentences of the pick and of the bound that follows it.

import { partInTree, pathName } from "../frame/state.js";
import { bare, count, num, say } from "../frame/words.js";

/** The size that the runs aim for, which counts the vertices added to a root. */
export const goal = ({ root, k, target }) =>
  root === null ? `k = ${k}` : `${target} (k = ${k}, and ${target - k} added)`;

export const placeName = (subproblem) => (subproblem ? `subproblem ${subproblem}` : "the whole graph");

/** Says which of several picked trees is meant. */
export const pickedTreeName = ({ trace, solution }) =>
  solution.subproblems.length > 1 ? `tree picked in ${placeName(trace.subproblem)}` : "picked tree";

const still = ({ needed }) =>
  needed ? `${needed} more ${needed === 1 ? "is" : "are"} needed.` : "No more are needed.";

function step(event, run, state) {
  const { graph } = run;
  if (event.action === "kernel")
    return `Keep the small kernel, which the tie's other outcome gives: ${count(event.kept.length)}. ${still(event)}`;
  const part = partInTree(state, event.set);
  const [members, kept, dropped] = [part, event.kept, event.dropped].map((vertices) => graph.setName(vertices));
  const name = pathName(run, state.pick.start, event.set);
  const whole = run.sets[event.set].size;
  const has =
    part.length === whole
      ? `${name} = ${members} has ${count(whole)}.`
      : `Pruning left ${part.length} of ${name}'s ${count(whole)}: ${members}.`;
  const w = event.entry === null ? "" : `w = ${graph.label(event.entry)}`;
  const split = "Split the set into the two that merged to form it.";
  const wanted = event.needed + event.kept.length;
  return {
    keep: `${has} That fits within the ${wanted} needed, so keep ${part.length === 1 ? "it" : "them"}. ${still(event)}`,
    drop: `The sets before ${name} have enough vertices, so drop ${dropped}.`,
    enter: event.kept.length
      ? `Neutral ${members} now hangs by one edge, but too few vertices would be left without it. Keep ${kept}, and pick ${event.needed} from the neutral set, starting at ${w}.`
      : `${has} That is more than the ${wanted} needed, so pick from it, starting at ${w}, where the tree enters it.`,
    prune: `Neutral ${members} now hangs by one edge, and enough vertices are left without it, so prune it.`,
    split: event.kept.length
      ? `${split} X₁ = ${kept} holds ${w}, but has only ${event.kept.length} of the ${wanted} needed. Keep it, and go on in X₂. ${still(event)}`
      : `${split} X₁ holds ${w}, and has enough for the ${wanted} needed. ${event.dropped.length ? `Drop X₂ = ${dropped}.` : "X₂ is pruned already."}`,
    rest: `What is left, ${kept}, is exactly the ${wanted} needed. Keep it.`,
  }[event.action];
}

/** Why the bound of a run may fail inside a richer set, and what is done about that. */
export function richerSet(run, { set, potential, subproblem, floor }) {
  const cure =
    subproblem === null
      ? say`No such tree inside it costs less than ${bare(floor)}, which is enough for the guarantee.`
      : `A cheaper tree may hide there, so subproblem ${subproblem} solves again inside it.`;
  return say`${run.setName(set)} is richer, with π = ${bare(potential)}. ${cure}`;
}

export const PICK_EVENTS = {
  start(event, { graph, about, solution }) {
    const tie = about?.tie;
    let cause = "The critical tie";
    if (tie?.f) cause = `Edges e = ${graph.edgeName(tie.e)} and f = ${graph.edgeName(tie.f)} tied. The way through f`;
    else if (tie) cause = `Edge ${graph.edgeName(tie.e)} went tight just before set X ran out of budget. That`;
    return say`${cause} gives a tree on ${count(event.vertices.length)}, from which to pick ${goal(solution)}.`;
  },

  pick: (event, run, state) => [step(event, run, state)],

  picked({ vertices, cost }, run) {
    const added = vertices.filter((vertex) => vertex >= run.graph.n).length;
    return say`The ${pickedTreeName(run)} has ${count(vertices.length)}${added ? `, ${added} of them added,` : ""} and costs ${num(cost)}.`;
  },

  bound(event, run) {
    const { solution, trace } = run;
    const size = count(solution.target);
    const q = say`Of the sets that hold this tree, Q is the richest: it formed with the most budget, π(Q) = ${bare(event.potential)}.`;
    const claim = say`no tree on ${size} in ${placeName(trace.subproblem)} costs less than λ₁k − π(Q) = ${num(event.bound)}`;
    if (!event.richer.length) return say`${q} No set of ${size} or more is richer. The moats then prove that ${claim}.`;
    const first = event.richer.find(({ subproblem }) => subproblem !== null) ?? event.richer[0];
    const more = event.richer.length > 1 ? ` There are ${event.richer.length} such sets.` : "";
    return say`${q} The moats prove that ${claim}, unless it lies inside a richer set.${more} ${richerSet(run, first)}`;
  },
};
