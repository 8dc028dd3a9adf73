// Gauges read off the recorded duals: loads, budgets, and when each would run out at present rates.
// They choose nothing. What happens next is always the recorded event.
import { exact, float, rounded } from "./numbers.js";
import { isActive, setAround, stopFrame } from "./state.js";

const MOST_LOADS = 70;

export const showsEveryLoad = (graph) => graph.sparse && graph.edgeCount <= MOST_LOADS;

/** The y around a vertex at a time within the frame, as a float. */
export function depth(state, vertex, time) {
  const id = state.run.leaf.get(vertex);
  return state.base[id] + (isActive(state, state.top[id]) ? time : 0);
}

/** What an active set has left at a time within the frame, as a float. */
export function budgetLeft({ run }, set, time) {
  const due = run.times[set.born] + float(set.potential);
  return due - time > 1e-12 * due ? due - time : 0;
}

export const budgetText = (left, digits = 5) => `${rounded(Number(left.toPrecision(digits)))} left`;

/** The second ledger at a time within a frame, as floats: what the tree has paid, and the counted moats' width. */
export function raceAt({ run, index, race }, time) {
  const frame = Math.min(index, run.growth);
  const { paid, dug, degree, counted } = race.moments[frame];
  const since = time === null ? 0 : time - run.times[frame];
  return { paid: float(paid) + degree * since, dug: float(dug) + counted * since };
}

/** Visit those of the edges that are filling, with when each would be full, its ends' own sets, and its rate. */
export function eachFilling(state, edges, visit) {
  const { run, top, base } = state;
  if (!state.current.some((set) => isActive(state, set))) return;
  // Per vertex, since there may be many more edges.
  const [own, around, growing] = [-1, -1, 0].map((blank) => new Int32Array(run.graph.n).fill(blank));
  run.trace.vertices.forEach((vertex, id) => {
    if (vertex >= run.graph.n) return;
    own[vertex] = id;
    around[vertex] = top[id].id;
    growing[vertex] = isActive(state, top[id]) ? 1 : 0;
  });
  for (const edge of edges) {
    const { u, v } = edge;
    const rate = growing[u] + growing[v];
    if (!rate || around[u] === around[v] || own[u] < 0 || own[v] < 0) continue;
    visit(edge, (edge.value - base[own[u]] - base[own[v]]) / rate, own[u], own[v], rate);
  }
}

/** Every event that could come, with its time at present rates as a line in λ₁. Floats, in no order. */
export function candidates(state) {
  if (state.candidates) return state.candidates;
  const { run, baseSlope } = state;
  const found = state.current
    .filter((set) => isActive(state, set))
    .map((set) => ({
      set: set.id,
      time: run.times[set.born] + float(set.potential),
      slope: run.slopes[set.born] + float(set.potentialSlope),
    }));
  eachFilling(state, run.graph.edges, ({ ends }, time, a, b, rate) =>
    found.push({ edge: ends, time, slope: -(baseSlope[a] + baseSlope[b]) / rate }),
  );
  state.candidates = found;
  return found;
}

/** The soonest candidates, with exact times. The recorded next event leads its ties. */
export function queue(state, most) {
  const { run, frame } = state;
  if (frame >= run.growth) return [];
  const next = run.events[frame];
  const own = run.identity(next);
  const others = candidates(state)
    .toSorted((a, b) => a.time - b.time)
    .slice(0, most)
    .filter((candidate) => run.identity(candidate) !== own)
    .map((candidate) => ({ ...candidate, due: dueTime(state, candidate) }))
    .sort((a, b) => a.due.compare(b.due));
  const first = next.edge ? { edge: next.edge } : { set: next.set };
  return [
    { ...first, time: run.times[frame + 1], slope: run.slopes[frame + 1], due: exact(next.time) },
    ...others,
  ].slice(0, most);
}

/** A set's y at an exact time within the frame. */
export function dual({ run, frame }, set, now = run.timeAt(frame)) {
  return exact(stopFrame(set) <= frame ? run.timeAt(stopFrame(set)) : now).sub(run.timeAt(set.born));
}

/** An edge's exact load, with the sets that pay it and how many of them are still growing. */
export function load(state, ends, now = state.run.timeAt(state.frame)) {
  const { run, frame } = state;
  const sets = [ends, ends.toReversed()].flatMap(([near, far]) =>
    run.chain(near, frame).filter((set) => !run.holds(set, far)),
  );
  const payers = sets.map((set) => ({ set, y: dual(state, set, now) }));
  const total = payers.reduce((sum, { y }) => sum.add(y), exact(0));
  const slack = exact(run.graph.edge(ends)?.cost ?? 0).sub(total);
  const rate = sets.filter((set) => isActive(state, set)).length;
  return { payers, total, slack, rate, due: rate ? slack.div(rate).add(now) : null };
}

/** Exactly when an edge would go tight, or a set neutral, at present rates. Null if it would not. */
export function dueTime(state, { edge, set: id }) {
  if (edge) return load(state, edge).due;
  const set = state.run.sets[id];
  return isActive(state, set) ? exact(state.run.timeAt(set.born)).add(set.potential) : null;
}

/** The edges between sets that are worth drawing: all of a small sparse graph, else each active set's soonest. */
export function edgesInPlay(state) {
  const { run, frame } = state;
  const { graph } = run;
  if (state.inPlay) return state.inPlay;
  if (showsEveryLoad(graph)) {
    state.inPlay = graph.edges.filter(({ ends }) => {
      const [a, b] = ends.map((end) => setAround(state, end));
      return a && b && a !== b;
    });
    return state.inPlay;
  }
  const [soonest, times] = [new Map(), new Float64Array(state.top.length).fill(Number.POSITIVE_INFINITY)];
  const offer = (set, edge, time) => {
    if (time >= times[set.id] || !isActive(state, set)) return;
    times[set.id] = time;
    soonest.set(set, edge);
  };
  eachFilling(state, graph.edges, (edge, time, a, b) => {
    offer(state.top[a], edge, time);
    offer(state.top[b], edge, time);
  });
  const coming = [run.events[frame], ...run.tiedWith(frame).slice(0, 40)].map(
    (event) => event?.edge && graph.edge(event.edge),
  );
  state.inPlay = [...new Set([...coming, ...soonest.values()])].filter(Boolean);
  return state.inPlay;
}
