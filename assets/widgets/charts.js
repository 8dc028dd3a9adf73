// What the Plotly charts have in common.

import { FONT } from "../paint/font.js";
import { PALETTES } from "../picture/look.js";
import { setFigure } from "./dash.js";
import { rem } from "./dom.js";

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
