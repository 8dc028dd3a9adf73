// The numbers and names that a lesson's text takes from the run on show, such as {{cost}} or {{left A}}.

import { exact, ratio } from "../frame/numbers.js";
import { dueTime } from "../frame/readouts.js";
import { inKernel, largestKernel, setAround, stateAt } from "../frame/state.js";
import { bare } from "../frame/words.js";

const MOST_NAMED = 12;

/** A function from a figure to its value in the view that is on show now, or to undefined if that has none. */
export function figuresOf({ graph, solution, runs, player, display }) {
  const { frame, at } = player;
  const run = frame.run ?? frame.ledger?.run ?? runs[0];
  const state = display.shots[0].state ?? stateAt(run, run.growth);
  const { about } = run;
  const { tie } = about;
  const [garg] = solution.outcomes;
  const now = at ?? run.timeAt(state.frame);
  const number = (value) => (value === undefined ? undefined : bare(value));
  const ofSet = (tell) => (vertex) => setAround(state, vertex) && tell(setAround(state, vertex));
  const moment = frame.race?.moments[Math.min(frame.index, run.growth)];
  const raced = (key, rate) =>
    moment && bare(exact(now).sub(run.timeAt(state.frame)).mul(moment[rate]).add(moment[key]));
  const figures = {
    n: () => bare(graph.n),
    k: () => bare(solution.k),
    lambda: () => bare(run.trace.budget),
    threshold: () => bare(about.threshold),
    time: () => bare(now),
    largest: () => bare(largestKernel(state)),
    cost: () => number((frame.outcome ?? run.picked)?.cost),
    answer: () => bare(garg.cost),
    bound: () => bare(garg.bound),
    twice: () => bare(exact(garg.bound).mul(2)),
    ratio: () => ratio(garg.cost, garg.bound),
    e: () => (tie ? graph.edgeName(tie.e) : undefined),
    f: () => (tie?.f ? graph.edgeName(tie.f) : undefined),
    X: () => {
      const own = runs[run.trace.subproblem];
      return tie?.case === "I" ? graph.setName(own.members(own.sets[tie.x]), MOST_NAMED) : undefined;
    },
    small: () => number(tie?.small_size),
    large: () => number(tie?.big_size),
    brought: () => bare(exact(about.threshold).mul(solution.target)),
    potential: () => bare(about.potential),
    "own-bound": () => bare(about.own_bound),
    paid: () => raced("paid", "degree"),
    dug: () => raced("dug", "counted"),
    dots: () => number(moment && moment.active + moment.neutral),
    ends: () => number(moment && state.current.reduce((sum, { id }) => sum + frame.race.degrees[id], 0)),
    set: ofSet((set) => graph.setName(run.members(set), MOST_NAMED)),
    kernel: ofSet((set) =>
      graph.setName(
        run.members(set).filter((vertex) => inKernel(state, vertex)),
        MOST_NAMED,
      ),
    ),
    left: ofSet((set) => bare(dueTime(state, { set: set.id })?.sub(now) ?? 0)),
    formed: ofSet((set) => bare(set.potential)),
    floor: ofSet((set) => bare(exact(run.trace.budget).mul(solution.target).sub(set.potential))),
    edge: (...ends) => number(graph.edge(ends)?.cost),
  };
  return ({ figure, vertices }) => figures[figure](...vertices);
}
