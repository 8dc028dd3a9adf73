// The two listings, and which line a frame is on.
import { leader } from "../frame/playlist.js";

const MAIN = [
  ["begin", 0, "each vertex is an active set with budget λ₁"],
  ["loop", 0, "while some set is active:"],
  ["raise", 1, "widen every active set's moat, until"],
  ["set", 1, "a budget runs out: mark the set neutral"],
  ["edge", 1, "or an edge goes tight: merge its sets"],
  ["absorb", 2, "one was neutral: the kernel stays"],
  ["join", 2, "both were active: join the kernels"],
  ["prune", 0, "prune each tree down to its kernel"],
  ["picked", 0, "pick k vertices from the large tree"],
  ["bound", 0, "solve again where a cheaper tree may hide"],
  ["answer", 0, "return the cheapest tree"],
];

const PICK = [
  ["start", 0, "take the critical tie's large tree"],
  ["kernel", 0, "keep the small kernel"],
  ["keep", 0, "keep the path's sets while they fit"],
  ["drop", 0, "drop those that are not needed"],
  ["enter", 0, "in the set that does not fit, entered at w:"],
  ["rest", 1, "if it has just enough: keep it, and stop"],
  ["trim", 1, "if it has a neutral leaf: prune it, or enter it"],
  ["split", 1, "else split it into X₁, around w, and X₂"],
  ["first", 1, "if X₁ is enough: drop X₂, go on in X₁"],
  ["second", 1, "else keep X₁, and go on in X₂"],
];

const AFTER = {
  improved: "improve it by local search",
  optimum: "search for the optimum",
  incumbent: "search for the optimum",
  walk: "walk around it, skipping repeats",
  tour: "close the tour",
  "improved-tour": "improve the tour by local search",
  budget: "find a large tree within the budget B",
  "improved-budget": "fit more vertices in by local search",
};
const SEARCHED_FROM = { "improved-tour": "walk", "improved-budget": "budget" };

/** The listing for a frame and the line that is lit. `growing` is the time between two events. */
export function locate(frame, growing) {
  const kind = frame.outcome?.kind;
  const after = [SEARCHED_FROM[kind], kind].filter((name) => AFTER[name]);
  if (kind) return [[...MAIN, ...after.map((name) => [name, 0, AFTER[name]])], kind];
  if (growing) return [MAIN, "raise"];
  if (frame.closing) return [MAIN, "prune"];
  const { run, index } = leader(frame);
  const event = run.events[index - 1] ?? { type: "begin" };
  if (event.type === "edge") return [MAIN, event.kernel.pruned === null ? "join" : "absorb"];
  if (event.type === "start") return [PICK, "start"];
  if (event.type !== "pick") return [MAIN, event.type];
  if (event.action === "split") return [PICK, event.kept.length ? "second" : "first"];
  const inside = run.events.slice(run.growth, index - 1).some((earlier) => earlier.action === "enter");
  return [PICK, event.action === "prune" || (event.action === "enter" && inside) ? "trim" : event.action];
}
