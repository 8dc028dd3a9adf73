// A chart of cost, lower bound and optimum for every k. A click picks that k.

import { float } from "../frame/numbers.js";
import { colours, drawChart, onChart, verticalRule } from "../widgets/charts.js";
import { button, byId, fill, h, rem } from "../widgets/dom.js";
import { attempt } from "../widgets/notices.js";

/** Returns a function that shows or hides the chart. It is worked out when first shown. */
export function mountEveryK(session, caption) {
  let known = null;
  let isOpen = false;
  onChart("k-chart", "click", ({ x }) => {
    const { problem } = session.view;
    session.solveWith({ k: x, problem: problem.kind === "budget" ? { ...problem, kind: "tree" } : problem });
  });

  async function fetchRows() {
    known?.controller.abort();
    const own = { graph: session.graph, root: session.view.problem.root, controller: new AbortController() };
    known = own;
    fill(caption, h("p", { class: "hint" }, "Solving for every k…"));
    own.rows = (await attempt((task) => session.ask("all_k", {}, task), own.controller))?.rows;
    if (known !== own) return;
    if (!own.rows) return fill(caption, button("Solve for every k", fetchRows));
    fill(caption, h("p", { class: "hint" }, "Click to solve for that k."));
    show(isOpen);
    byId("k-chart").scrollIntoView({ block: "nearest" });
  }

  function show(open) {
    isOpen = open;
    if (open && (known?.graph !== session.graph || known.root !== session.view.problem.root)) fetchRows();
    byId("k-chart").hidden = !open || !known.rows;
    if (byId("k-chart").hidden) return;
    const { picked, ink, event, soft } = colours();
    const series = [
      ["Garg's cost", picked, "solid", "circle"],
      ["lower bound", event, "dash", "square"],
      ["optimum", ink, "dot", "x"],
    ];
    const traces = series.map(([name, color, dash, symbol], i) => ({
      name,
      x: known.rows.map(([k]) => k),
      y: known.rows.map((row) => row[i + 1] && float(row[i + 1])),
      mode: known.rows.length > 30 ? "lines" : "lines+markers",
      line: { color, dash, width: 2 },
      marker: { symbol, size: 6 },
    }));
    drawChart(
      "k-chart",
      traces.filter(({ y }) => y.some((value) => value !== null)),
      {
        xaxis: { title: "k" },
        showlegend: true,
        legend: { x: 0.02, y: 1, font: { size: rem(0.86) } },
        hovermode: "x unified",
        shapes: [verticalRule(session.solution.k, { color: soft, width: 1 })],
      },
    );
  }

  session.addEventListener("solved", () => known?.graph !== session.graph && known?.controller.abort());
  return show;
}
