// The only file that knows how Dash holds its components.
import { byId } from "./dom.js";

const soon = () => new Promise((resolve) => setTimeout(resolve, 4));

/** What the page starts from, once Dash has drawn its regions. */
export async function bootData() {
  while (!byId("page")) await soon();
  const { boot } = byId("page").dataset;
  delete byId("page").dataset.boot;
  return JSON.parse(boot);
}

/** A dash-cytoscape component's instance. There is no public handle, so its version is pinned. */
export async function cytoscapeOf(id) {
  while (!byId(id)?._cyreg?.cy) await soon();
  const { cy } = byId(id)._cyreg;
  // The component would copy each change into its props and back, which re-adds or drops elements.
  cy.off("add remove dragfree viewport resize tap tapstart mouseover minMaxZoomChange");
  return cy;
}
