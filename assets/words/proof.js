// The guarantee in words. Each number says which tree or which bound it belongs to.

import { exact } from "../frame/numbers.js";
import { bare, count, num, say } from "../frame/words.js";
import { placeName } from "./pick.js";

/** How the guarantee of a rooted tree, a tour or a budget follows from that of the plain tree. */
export function tellProblem({ outcomes, k, target, root }) {
  const { kind, cost, bound, vertices } = outcomes.at(-1);
  const tour = exact(cost).lte(exact(bound).mul(2))
    ? "within twice that"
    : "more than twice that, because these costs break the triangle inequality";
  return [
    root !== null && [
      `With ${count(target - k)} added at the root, the runs aim for ${target}, and that is the k of the formulas.`,
    ],
    kind === "tour" &&
      say`A tour crosses each moat twice, so none costs less than ${bare(bound)}, twice the lower bound on trees. This tour costs ${bare(cost)}, ${tour}.`,
    kind === "budget" &&
      say`No tree within the budget B = ${bare(bound)} has more than ${count(k)}. Garg's tree on ${k} costs at most 2B, so a part of it with a third of its vertices or more fits B. The largest such part has ${vertices.length}.`,
  ].filter(Boolean);
}

export function tellOwnBound({ subproblems }, index) {
  const { threshold, cost } = subproblems[index];
  return say`In ${placeName(index)}, λ₁ = ${num(threshold)} and the picked tree costs ${bare(cost)}. Q is the richest set that holds that tree, and π(Q) the budget that Q formed with. That run alone bounds the trees that lie in no richer set:`;
}

export function tellSubproblems({ outcomes: [garg], target }, anyRicher) {
  if (!anyRicher) return [`No set of ${count(target)} or more is richer than Q, so nothing is solved again.`];
  return say`Each row's bound holds for the trees there that lie in no richer set. Garg's tree is the cheapest one picked, at ${bare(garg.cost)}. The lower bound for the whole graph is the least of all the bounds, ${bare(garg.bound)}.`;
}

export function tellDegrees([active, activeDegree, neutral, , lastIsActive, cycles], v) {
  if (!active) return "No edge of the picked tree leaves an active set, so none of its cost is being paid now.";
  const others = neutral ? ` and ${count(neutral, "neutral set")}` : "";
  const cycle = cycles ? " The tree holds both e and f, so the dots form one cycle, which allows 2 more." : "";
  return `Shrink each current set to a dot: the picked tree then joins ${count(active, "active set")}${others}. The degrees of the active ones add up to ${activeDegree}, the rate at which the tree is being paid for. The pick ends at v = ${v}, whose set is ${lastIsActive ? "active" : "neutral"}.${cycle}`;
}
