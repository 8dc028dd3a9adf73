// Puts the page together, once Dash has drawn its regions.
import { byId } from "../player/dom.js";
import { Stage } from "../player/stage.js";
import { Theatre } from "../player/theatre.js";
import { followChapters, spotlight } from "./chapter.js";
import { cytoscapeOf } from "./dash.js";
import { mountDebug } from "./debug.js";
import { Editor } from "./editor.js";
import { acceptDropsAndPastes } from "./gallery.js";
import { mountHeader } from "./header.js";
import { Inspector } from "./inspector.js";
import { mountLines } from "./lines.js";
import { remember } from "./memory.js";
import { mountPick } from "./pick.js";
import { mountPredict } from "./predict.js";
import { mountProbes } from "./probes.js";
import { mountProof } from "./proof.js";
import { Server } from "./server.js";
import { Session } from "./session.js";
import { mountSlider } from "./slider.js";
import { mountTie } from "./tie.js";

export async function start(boot) {
  await document.fonts.load("1em Inter"); // a canvas does not repaint when a font arrives
  const stages = await Promise.all(
    ["graph", "twin"].map(async (id) => {
      const cy = await cytoscapeOf(id);
      return new Stage(byId(`${id}-pane`), cy);
    }),
  );
  stages[1].pane.hidden = true;
  const theatre = new Theatre(stages);
  const session = new Session(new Server(boot.routes), theatre);
  const spot = spotlight(theatre);
  const inspector = new Inspector(session);
  const predict = mountPredict(session, spot);
  const editor = new Editor(session);

  mountHeader(session, boot, predict.toggle);
  mountSlider(session);
  mountLines(session, spot);
  mountProbes(session);
  mountTie(session, spot);
  mountPick(session);
  mountProof(session);
  mountDebug(session, spot, inspector);
  followChapters(session);
  acceptDropsAndPastes(session, boot);
  stages.forEach((stage, index) => {
    stage.addEventListener(
      "tap",
      ({ detail: { hit, point } }) => editor.tap(hit, point) || predict.tap(hit) || inspector.select(hit, index),
    );
  });

  const clear = () => (editor.active ? editor : inspector).select(null);
  theatre.keys.push({ keys: ["Escape"], does: "Clear the selection", action: clear });

  // For the browser tests and the console. Not a public interface.
  window._kmst = session;
  await remember(session, boot.start);
}
