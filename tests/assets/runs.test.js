// What the page reads off a timeline agrees with what the engine recorded. test_scripts.py supplies the runs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { tieNames } from "../../assets/chapters/tie-marks.js";
import { exact } from "../../assets/frame/numbers.js";
import {
  findMoment,
  momentOf,
  pairPlaylist,
  proofPlaylist,
  runPlaylist,
  storyPlaylist,
} from "../../assets/frame/playlist.js";
import { budgetLeft, candidates, dueTime, queue } from "../../assets/frame/readouts.js";
import { inKernel, isActive, stateAt } from "../../assets/frame/state.js";
import { textWidth } from "../../assets/paint/font.js";
import { dotShapes } from "../../assets/picture/dots.js";
import { makeLook, PALETTES } from "../../assets/picture/look.js";
import { tiePanels } from "../../assets/picture/schematic.js";
import { PANEL } from "../../assets/picture/schematic-layout.js";
import { sketch } from "../../assets/picture/sketches.js";
import { wholeScene } from "../../assets/picture/whole.js";
import { GLOSSARY, termOf, termsIn } from "../../assets/words/glossary.js";
import { judge } from "../../assets/words/guess.js";
import { LEGEND } from "../../assets/words/legend.js";
import { locate } from "../../assets/words/pseudocode.js";
import { solved } from "./solved.js";

const states = solved
  .flatMap(({ runs, sides }) => [...runs, ...sides])
  .flatMap((run) => Array.from({ length: run.growth }, (_, frame) => stateAt(run, frame)));

test("the kernels drawn have the recorded sizes", () => {
  assert.ok(states.length > 1000);
  for (const state of states) {
    for (const set of state.current) {
      assert.equal(state.run.members(set).filter((vertex) => inKernel(state, vertex)).length, set.kernel);
    }
  }
});

test("the gauges put the recorded event first, with its time, its slope and its ties", () => {
  for (const state of states.filter(({ run }) => run.solution.root === null)) {
    const { run, frame } = state;
    const event = run.events[frame];
    const due = candidates(state).filter((candidate) => dueTime(state, candidate).lte(event.time));
    const identities = (events) => events.map((own) => run.identity(own)).sort();
    assert.deepEqual(identities(due), identities([event, ...run.tiedWith(frame)]));
    const line = due.find((candidate) => run.identity(candidate) === run.identity(event));
    assert.ok(Math.abs(line.time - run.times[frame + 1]) + Math.abs(line.slope - run.slopes[frame + 1]) < 1e-9);
    for (const guess of queue(state, 6)) assert.equal(judge(state, guess).right, guess.due.equals(event.time));
  }
});

test("the budgets drawn add up to what has not been spent, and run out at the set events", () => {
  for (const state of states) {
    const { run, frame } = state;
    const active = state.current.filter((set) => isActive(state, set));
    const spent = (set) => run.times[Math.min(set.neutral, set.merged, frame)] - run.times[set.born];
    const all = run.sets.filter((set) => set.born <= frame).reduce((sum, set) => sum + spent(set), 0);
    const left = active.reduce((sum, set) => sum + budgetLeft(state, set, run.times[frame]), 0);
    assert.ok(Math.abs(left + all - exact(run.trace.budget).mul(run.trace.vertices.length).valueOf()) < 1e-9);
    const next = run.events[frame];
    if (next.type === "set") assert.equal(budgetLeft(state, run.sets[next.set], run.times[frame + 1]), 0);
  }
});

test("every frame has a line of pseudocode and a finite drawing, all of which the legend names", () => {
  const keys = new Set();
  for (const { graph, solution, runs, sides, small, ledgers, chosen } of solved) {
    const look = makeLook(graph, 0.5);
    const story = storyPlaylist(runs, solution.outcomes);
    const proof = proofPlaylist(story, runs, ledgers, null).filter((frame) => frame.ledger || frame.time !== null);
    const own = chosen.map((tree) => proofPlaylist(story, runs, ledgers, tree).find(({ outcome }) => outcome === tree));
    for (const frame of [...story, ...proof, ...own, ...pairPlaylist(runs[0], small ?? sides[0])]) {
      const state = frame.run ? stateAt(frame.run, frame.index) : null;
      const [listing, lit] = locate(frame, false);
      assert.ok(listing.some(([name]) => name === lit) || lit === "chosen"); // which no line of the algorithm makes
      const marks = frame.twin ? tieNames(state, frame.run.timeAt(frame.index)) : [];
      const shapes = wholeScene({ graph, frame, state, root: solution.root, added: 0 }, look, marks, frame.time);
      if (frame.race) shapes.push(...dotShapes(state, frame.race, [300, 90], 15, PALETTES.light));
      const figures = shapes.flatMap(({ paths, circles, at }) => paths ?? circles ?? at).flat(2);
      assert.ok(figures.every(Number.isFinite));
      for (const { key } of shapes.filter(({ paths, circles }) => (paths ?? circles)?.length)) keys.add(key);
    }
  }
  const unnamed = [...keys].filter((key) => key !== null && !LEGEND[key]);
  assert.deepEqual([unnamed, keys.size > 28], [[], true]);
});

test("every entry of the legend has a definition, and every definition a picture", () => {
  assert.deepEqual(
    Object.keys(LEGEND).filter((key) => !termOf(key)),
    [],
  );
  for (const { name, sketch: picture, lights } of GLOSSARY) {
    const shapes = sketch(picture, PALETTES.dark);
    assert.ok(
      shapes.every(({ fill, stroke }) => /^#/.test(fill ?? stroke)),
      name,
    );
    assert.ok(
      lights.every((key) => LEGEND[key]),
      name,
    );
  }
  const found = termsIn("Neutral {4} is a neutral leaf of case II, at λ*⁻. Budget B is no budget; Quit π(Q).");
  assert.deepEqual(
    found.map(({ entry }) => entry.name),
    ["neutral set", "prune", "case II", "threshold, λ*", "budget, λ₁", "potential, π"],
  );
});

test("the tie's schematic counts the large kernel, and its words keep apart and within their panel", () => {
  for (const { graph, solution } of solved) {
    for (const { tie } of solution.subproblems.filter(({ tie }) => tie)) {
      for (const { shapes, spots } of tiePanels(tie, { graph, solution }, PALETTES.light)) {
        const counted = spots.filter(({ name, size }) => size && name !== "via e");
        assert.equal(
          counted.reduce((sum, { size }) => sum + size, 0),
          tie.big_size,
        );
        const words = shapes.filter(({ content }) => content);
        const half = ({ content, size }) => [(0.85 * textWidth(content) * size) / 2, 0.42 * size];
        for (const [i, word] of words.entries()) {
          assert.ok(half(word)[0] <= Math.min(word.at[0], PANEL.width - word.at[0]), word.content);
          const apart = (other) =>
            [0, 1].some((axis) => Math.abs(word.at[axis] - other.at[axis]) >= half(word)[axis] + half(other)[axis]);
          assert.ok(words.slice(0, i).every(apart), word.content);
        }
      }
    }
  }
});

test("two runs side by side never pass an instant that the other has not finished", () => {
  for (const { sides } of solved) {
    const playlist = pairPlaylist(...sides);
    for (const frame of playlist.slice(0, -1)) {
      for (const [own, other] of [
        [frame, frame.twin],
        [frame.twin, frame],
      ]) {
        if (other.index < other.run.growth)
          assert.ok(exact(own.run.timeAt(own.index)).lte(other.run.events[other.index].time));
      }
    }
    assert.deepEqual(
      [playlist.at(-1).index, playlist.at(-1).twin.index],
      sides.map(({ events }) => events.length),
    );
  }
});

test("a moment is found again in another run", () => {
  for (const {
    sides: [below, above],
  } of solved) {
    const playlist = runPlaylist(above);
    for (const frame of runPlaylist(below).filter(({ index }) => index > 0 && index < below.growth)) {
      const { index } = playlist[findMoment(playlist, above, momentOf(frame)).index];
      const time = below.timeAt(frame.index);
      assert.ok(
        exact(above.timeAt(index)).lte(time) && (index === above.growth || exact(above.timeAt(index + 1)).gt(time)),
      );
    }
  }
});
