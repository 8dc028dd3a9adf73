// The plot over the slider: the largest kernel against λ₁, with k as a line.

import { float, short, splitLambda } from "../frame/numbers.js";
import { colours, drawChart, verticalRule } from "../widgets/charts.js";
import { rem } from "../widgets/dom.js";
import { lambdaName } from "../words/threshold.js";

/** A curve that is still being worked out has no points. */
export function drawSweep(curve, { from, to, star }, { target, k }) {
  const { ink, picked, soft } = colours();
  const points = curve.points ?? [];
  const sizes = points.map(([, size]) => size);
  const [least, most] = [Math.min(target, ...sizes), Math.max(target, ...sizes)];
  const pad = Math.max(1, most - least) * 0.16;
  const trace = {
    x: points.map(([at]) => float(splitLambda(at).value)),
    y: sizes,
    customdata: points.map(([at]) => at),
    hovertext: points.map(([at, size]) => `λ₁ = ${lambdaName(at)}: ${size}`),
    hoverinfo: "text",
    mode: curve.exact ? "lines" : "lines+markers",
    line: { color: ink, width: curve.exact ? 2.5 : 1 },
    marker: { size: 4 },
  };
  const label = { showarrow: false, yanchor: "middle" };
  drawChart("sweep-chart", [trace], {
    margin: { l: rem(3), r: rem(4.6), t: rem(1.15), b: 1, autoexpand: false },
    xaxis: { range: [float(from), float(to)], showticklabels: false },
    yaxis: { range: [least - pad, most + pad], tickvals: [least, most], ticklabeloverflow: "allow" },
    shapes: [
      {
        type: "line",
        xref: "paper",
        x0: 0,
        x1: 1,
        y0: target,
        y1: target,
        line: { color: picked, width: 1.5, dash: "dash" },
      },
      verticalRule(float(star), { color: soft, width: 1, dash: "dot" }),
    ],
    annotations: [
      {
        ...label,
        text: target === k ? `k = ${k}` : `k + ${target - k}`,
        xref: "paper",
        x: 1,
        xanchor: "left",
        y: target,
        font: { color: picked, size: rem(0.95) },
      },
      {
        ...label,
        text: `λ* = ${short(star)}`,
        x: float(star),
        yref: "paper",
        y: 1,
        yanchor: "bottom",
        yshift: -2,
        font: { color: ink },
      },
    ],
  });
}
