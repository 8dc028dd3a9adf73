// The Tie chapter opens zoomed in on what it is about, and on a larger graph so do Pick and Proof.
import { onChange } from "../widgets/panels.js";
import { tieFocus } from "./tie-marks.js";

/** All that the proof draws attention to: the trees, and the richer sets. */
const proofFocus = ({ runs, solution }) => [
  ...new Set([
    ...solution.outcomes.flatMap(({ vertices }) => vertices),
    ...runs.flatMap((run) => run.picked.vertices),
    ...runs[0].events.at(-1).richer.flatMap(({ set }) => runs[0].members(runs[0].sets[set])),
  ]),
];

export function zoomToChapters(session) {
  const { display } = session;
  const zoom = onChange((chapter, run, choosing) => {
    const large = session.graph.n > 25 && run;
    const subjects = {
      tie: () => run?.about.tie && tieFocus(run.about.tie, session.graph),
      pick: () => large && run.events.find(({ type }) => type === "start")?.vertices,
      proof: () => large && !choosing && proofFocus(session),
    };
    const focus = subjects[chapter]?.() || null;
    if (focus || display.stages[0].focus) display.fit(focus);
  });
  session.addEventListener("change", () => {
    const { chapter, subproblem, tree } = session.view;
    zoom(chapter, session.runs[subproblem], Boolean(tree));
  });
}
