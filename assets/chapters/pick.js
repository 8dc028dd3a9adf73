// The Pick chapter: the way down the merge forest, a row for each step.

import { findFrame } from "../frame/playlist.js";
import { pathName } from "../frame/state.js";
import { button, byId, fill, h } from "../widgets/dom.js";
import { onChange, reveal, whileOpen } from "../widgets/panels.js";

const MOST_ROWS = 500;

function describe(run, start, step) {
  const { graph } = run;
  const set = pathName(run, start, step.set) ?? "a neutral leaf";
  const w = step.entry === null ? "" : `w = ${graph.label(step.entry)}`;
  const [kept, dropped] = [step.kept, step.dropped].map((vertices) => graph.setName(vertices));
  return {
    kernel: `keep the kernel, ${kept}`,
    keep: `keep ${kept} of ${set}`,
    drop: `drop ${dropped} of ${set}`,
    enter: `pick from ${set}, ${w}`,
    prune: `prune ${dropped}`,
    split: step.kept.length
      ? `keep X₁ = ${kept}, enter X₂`
      : `enter X₁${step.dropped.length ? `, drop X₂ = ${dropped}` : ""}`,
    rest: `keep ${kept}`,
  }[step.action];
}

export function mountPick(session) {
  const { player } = session;
  const panel = byId("panel-pick");
  const render = onChange((run) => {
    const start = run.events.find(({ type }) => type === "start");
    if (!start) return fill(panel, h("p", {}, "With k = 1, any vertex will do."));
    const steps = run.events.flatMap((step, index) => (step.type === "pick" ? [[step, index + 1]] : []));
    const row = ([step, frame]) =>
      button(
        [h("span", {}, describe(run, start, step)), h("b", {}, step.needed)],
        () => player.go(findFrame(player.playlist, run, frame)),
        { class: "pick-row", "data-frame": frame },
      );
    fill(
      panel,
      h(
        "div",
        { class: "row spread" },
        h("h3", {}, `From ${start.vertices.length} vertices to ${session.solution.target}`),
        h("span", { class: "hint" }, "still needed"),
      ),
      h("div", { class: "rows" }, steps.slice(0, MOST_ROWS).map(row)),
    );
  });
  whileOpen(session, "pick", ({ frame }) => {
    if (!session.graph.drawn) return;
    render(session.runs[session.subproblem]);
    for (const row of panel.querySelectorAll("[data-frame]"))
      row.setAttribute("aria-current", Number(row.dataset.frame) === frame.index);
    reveal(panel);
  });
}
