// The only file that knows how Dash holds its components.
import { byId } from "./dom.js";

/** A dash-cytoscape component's instance. There is no public handle, so its version is pinned. */
export async function cytoscapeOf(id) {
  while (!byId(id)?._cyreg?.cy) await new Promise((resolve) => setTimeout(resolve, 10));
  const { cy } = byId(id)._cyreg;
  // The component would copy each change into its props and back, which re-adds or drops elements.
  cy.off("add remove dragfree viewport resize tap tapstart mouseover minMaxZoomChange");
  return cy;
}

/** Give a dcc.Graph its figure. */
export const setFigure = (id, figure) => window.dash_clientside.set_props(id, { figure });

/** `what` is "hover" or "click". The listener gets the point, or nothing when the pointer leaves. */
export const onChart = (id, what, listener) =>
  window.addEventListener(`${id}:${what}`, ({ detail }) => listener(detail));
