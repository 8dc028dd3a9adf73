// The Plotly charts. Plotly is slow to start, so it starts only once a chart is in sight, and after the picture.

import { FONT } from "../paint/font.js";
import { PALETTES } from "../picture/look.js";
import { byId, h, rem } from "./dom.js";

const EVENTS = { plotly_hover: "hover", plotly_unhover: "hover", plotly_click: "click" };
/** Per chart's element: its newest figure. */
const figures = new Map();
const due = new Set();
const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) plotSoon(target);
});

export const fetchPlotly = () =>
  document.head.append(h("link", { rel: "modulepreload", href: import.meta.resolve("../vendor/plotly.js") }));

async function plotSoon(element) {
  if (due.has(element)) return;
  due.add(element);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  try {
    if (element.clientHeight) await import("../vendor/plotly.js");
  } finally {
    due.delete(element);
  }
  const { clientWidth: width, clientHeight: height } = element;
  if (!width || !height) return;
  const { data, layout } = figures.get(element);
  const isNew = !element.firstChild;
  const plot = element.firstChild ?? element.appendChild(h("div"));
  window.Plotly.react(plot, data, { ...layout, width, height }, { displayModeBar: false, showTips: false });
  for (const [name, what] of isNew ? Object.entries(EVENTS) : []) {
    const tell = (detail) => element.dispatchEvent(new CustomEvent(`chart-${what}`, { detail }));
    plot.on(name, ({ points }) => tell(name === "plotly_unhover" ? null : points[0]));
  }
}

function setFigure(id, figure) {
  const element = byId(id);
  if (!figures.has(element)) resizes.observe(element);
  figures.set(element, figure);
  plotSoon(element);
}

/** `what` is "hover" or "click". The listener gets the point, or null when the pointer leaves. */
export const onChart = (id, what, listener) =>
  byId(id).addEventListener(`chart-${what}`, ({ detail }) => listener(detail));

export const colours = () => PALETTES[document.documentElement.dataset.theme];

/** Plotly reads a little HTML in its text, and a label must not be read at all. */
export const asText = (label) => label.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);

export const verticalRule = (x, line) => ({ type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, line });

export function drawChart(id, data, { xaxis, yaxis, ...layout }) {
  const { soft, faint, ink, paper } = colours();
  const axis = { showgrid: false, zeroline: false, showline: true, linecolor: faint, fixedrange: true };
  const titled = (own) => ({ ...axis, ...own, title: own?.title && { text: own.title, standoff: 4 } });
  setFigure(id, {
    data,
    layout: {
      template: {},
      font: { family: FONT, size: rem(0.86), color: soft },
      paper_bgcolor: "rgba(0,0,0,0)",
      plot_bgcolor: "rgba(0,0,0,0)",
      margin: { l: rem(3.4), r: rem(0.8), t: rem(0.5), b: rem(2.6) },
      showlegend: false,
      hovermode: "closest",
      hoverlabel: { bgcolor: paper, bordercolor: soft, font: { family: FONT, color: ink } },
      xaxis: titled(xaxis),
      yaxis: titled(yaxis),
      ...layout,
    },
  });
}
