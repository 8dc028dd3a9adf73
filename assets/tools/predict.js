// Predict mode: the player waits before each event until the student has guessed it.

import { isBookkeeping } from "../frame/playlist.js";
import { candidates, dual, load } from "../frame/readouts.js";
import { isActive, setAround } from "../frame/state.js";
import { count, decimal } from "../frame/words.js";
import { button, byId, fill, h } from "../widgets/dom.js";
import { bringIntoView, headings } from "../widgets/panels.js";
import { glossed } from "../widgets/terms.js";
import { judge } from "../words/guess.js";

const MOST_ROWS = 200;

/** Everything that could happen next, by how fast it is coming. In each group, what has least left is first. */
function groupsOf(state) {
  const all = candidates(state).toSorted((a, b) => a.time - b.time || a.set - b.set);
  const filling = (rate) =>
    all.filter(({ edge }) => edge?.filter((end) => isActive(state, setAround(state, end))).length === rate);
  const ofEdge = ({ edge }) => {
    const { total, slack } = load(state, edge);
    return [state.run.graph.edge(edge).cost, total, slack];
  };
  const ofSet = ({ set: id }) => {
    const [set, spent] = [state.run.sets[id], dual(state, state.run.sets[id])];
    return [set.potential, spent, spent.neg().add(set.potential)];
  };
  return [
    { heads: ["Fills from both ends", "cost", "load", "left"], entries: filling(2), figures: ofEdge },
    { heads: ["Fills from one end", "cost", "load", "left"], entries: filling(1), figures: ofEdge },
    { heads: ["Spends its budget", "had", "spent", "left"], entries: all.filter(({ edge }) => !edge), figures: ofSet },
  ].filter(({ entries }) => entries.length);
}

export function mountPredict(session, spot) {
  const { display, player } = session;
  let [on, verdict, right, asked] = [false, null, 0, 0];

  /** Whether the next frame is a set or edge event to be guessed. */
  function asks() {
    const { run, index, twin } = player.frame;
    return on && run && !twin && index < run.growth && !isBookkeeping(run, run.events[index]);
  }

  /** The state to guess from, if there is something to guess. */
  const question = () => (asks() ? display.shots[0].state : null);

  function answer(guess) {
    const judged = judge(question(), guess);
    [right, asked] = [right + judged.right, asked + 1];
    player.go(player.index + 1);
    verdict = judged;
    render();
  }

  function render() {
    const state = question();
    const row = (entry, figures) =>
      button(
        [h("span", {}, state.run.name(entry)), figures(entry).map((value) => h("span", {}, decimal(value)))],
        () => answer(entry),
        { class: "guess", ...spot.on(entry) },
      );
    const table = ({ heads, entries, figures }) =>
      h(
        "div",
        { class: "rows" },
        headings("guess-heads", heads),
        entries.slice(0, MOST_ROWS).map((entry) => row(entry, figures)),
        entries.length > MOST_ROWS &&
          h("p", { class: "hint" }, `And ${count(entries.length - MOST_ROWS, "other")}, none with less left.`),
      );
    fill(
      byId("predict"),
      on && [
        h(
          "div",
          { class: "row spread" },
          h("h2", {}, state ? "What happens next?" : "Nothing to predict here"),
          h("span", { id: "score", class: "hint" }, `${right} of ${asked} right`),
        ),
        h(
          "p",
          { id: "predict-verdict", role: "status", class: verdict ? (verdict.right ? "verdict" : "warning") : "hint" },
          glossed(
            verdict?.why ??
              (state
                ? "In one unit of time, each active set spends 1, and adds 1 to the load of every edge that leaves it. Which has nothing left first? Choose it here or on the graph."
                : "Step on to the growth."),
            display.graph,
          ),
        ),
        state && [groupsOf(state).map(table), button("Skip", () => player.go(player.index + 1), { class: "link" })],
      ],
    );
  }

  const toggle = button(
    "Predict",
    () => {
      [on, verdict, right, asked] = [!on, null, 0, 0];
      toggle.setAttribute("aria-pressed", on);
      display.remark();
      render();
      if (on) bringIntoView(byId("predict"));
    },
    { id: "predict-mode", "aria-pressed": false },
  );

  display.markers.push(({ frame, state }) => {
    if (frame !== player.frame || !asks()) return [];
    const leading = groupsOf(state).flatMap(({ entries }) => entries.slice(0, 2));
    return leading.map(({ edge, set }) => ({ named: true, ...(edge ? { edge } : { set: state.run.sets[set] }) }));
  });
  player.mayAdvance = () => !asks();
  display.addEventListener("frame", () => {
    verdict = null;
    render();
  });
  display.keys.push({ keys: ["G"], does: "Predict mode", action: () => toggle.click() });

  /** Returns whether the click was taken as a guess. */
  function tap(hit) {
    const state = question();
    if (!state || !hit) return false;
    const set = hit.vertex === undefined ? hit.set : setAround(state, hit.vertex)?.id;
    if (hit.edge ? hit.edge.every((end) => state.run.leaf.has(end)) : set !== undefined)
      answer(hit.edge ? hit : { set });
    return true;
  }
  return { toggle, tap, stop: () => on && toggle.click() };
}
