// The merge forest against time: a line for each set while it is current, dashed while it is neutral.
import { findFrame } from "../frame/playlist.js";
import { asText, colours, drawChart, onChart, verticalRule } from "../widgets/charts.js";

// Most events come early, and the last set grows long after them.
const across = Math.sqrt;

function traces(run) {
  const { ink, soft, faint } = colours();
  const end = run.times.at(-1) * 1.05 || 1;
  const heights = [];
  const [active, neutral, joins] = [[], [], []];
  for (const set of run.sets) {
    const [a, b] = set.children.map(({ id }) => heights[id]);
    const y = set.children.length ? (a + b) / 2 : set.start;
    heights.push(y);
    const [born, merged] = [run.times[set.born], run.times[set.merged] ?? end];
    const stopped = run.times[set.neutral] ?? merged;
    active.push([born, y], [stopped, y], []);
    if (stopped < merged) neutral.push([stopped, y], [merged, y], []);
    if (set.children.length) joins.push([born, a], [born, b], []);
  }
  const line = (points, style) => ({
    x: points.map(([x]) => (x === undefined ? null : across(x))),
    y: points.map(([, y]) => y ?? null),
    mode: "lines",
    line: style,
    hoverinfo: "skip",
  });
  const dots = (sets, frame, marker, verb) => ({
    x: sets.map((set) => across(run.times[set[frame]])),
    y: sets.map(({ id }) => heights[id]),
    customdata: sets.map((set) => [set.id, set[frame]]),
    hovertext: sets.map(({ id }) => `${asText(run.setName(id))} ${verb}`),
    hoverinfo: "text",
    mode: "markers",
    marker: { size: run.order.length > 30 ? 5 : 8, ...marker },
  });
  return [
    line(joins, { color: faint, width: 1.5 }),
    line(active, { color: ink, width: run.order.length > 30 ? 1.3 : 2.5 }),
    line(neutral, { color: soft, width: 1.2, dash: "dot" }),
    dots(run.sets, "born", { color: ink }, "is born"),
    dots(
      run.sets.filter((set) => set.neutral <= run.growth),
      "neutral",
      { color: soft, symbol: "square-open" },
      "goes neutral",
    ),
  ];
}

export function mountForestChart(session, spot) {
  const { player } = session;
  let known = {};
  onChart("forest-chart", "hover", (point) =>
    spot.light(point && player.frame.run === known.run && { set: point.customdata[0] }),
  );
  onChart("forest-chart", "click", ({ customdata: [, frame] }) =>
    player.go(findFrame(player.playlist, known.run, frame)),
  );
  return (run) => {
    if (known.run !== run || known.colours !== colours()) known = { run, colours: colours(), data: traces(run) };
    const named = run.order.length <= 26;
    const ticks = [0, 0.05, 0.2, 0.5, 1].map((share) => Number((share * run.times.at(-1)).toPrecision(1)));
    drawChart("forest-chart", known.data, {
      xaxis: {
        title: "time (square-root scale)",
        fixedrange: false,
        tickvals: ticks.map(across),
        ticktext: ticks.map(String),
      },
      yaxis: {
        fixedrange: false,
        showticklabels: named,
        tickvals: named ? [...run.order.keys()] : [],
        ticktext: named ? run.order.map((vertex) => asText(run.graph.label(vertex))) : [],
      },
      shapes: [verticalRule(across(player.time ?? run.times.at(-1)), { color: colours().event, width: 2 })],
      uirevision: run.times.join(),
    });
  };
}
