// The Tie chapter opens zoomed in on what it is about, and on a larger graph so does Pick.
import { onChange } from "../widgets/panels.js";
import { tieFocus } from "./tie-marks.js";

export function zoomToChapters(session) {
  const { display } = session;
  const zoom = onChange((chapter, run) => {
    const subjects = {
      tie: () => run?.about.tie && tieFocus(run.about.tie, session.graph),
      pick: () => session.graph.n > 25 && run?.events.find(({ type }) => type === "start")?.vertices,
    };
    const focus = subjects[chapter]?.() || null;
    if (focus || display.stages[0].focus) display.fit(focus);
  });
  session.addEventListener("change", () => zoom(session.view.chapter, session.runs[session.view.subproblem]));
}
