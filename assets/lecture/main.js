// Starts an exported lecture: the solution's run, with λ*⁻ and λ*⁺ beside it.

import { Graph } from "../frame/graph.js";
import { findMoment, momentOf, runPlaylist, storyPlaylist } from "../frame/playlist.js";
import { Run } from "../frame/run.js";
import { Display } from "../player/display.js";
import { Stage } from "../player/stage.js";
import cytoscape from "../vendor/cytoscape.js";
import { button, byId, fill, h } from "../widgets/dom.js";

const { drawing, solution, sides } = JSON.parse(byId("data").textContent);
const graph = new Graph(drawing);
const cy = cytoscape({ container: byId("graph"), autounselectify: true, autoungrabify: true, wheelSensitivity: 0.2 });
const display = new Display([new Stage(byId("graph-pane"), cy)]);
const { player } = display;

const toRun = (trace) => new Run(trace, graph, solution);
const [below, above] = sides.map((trace) => runPlaylist(toRun(trace)));
const story = storyPlaylist(solution.traces.map(toRun), solution.outcomes);
window._kmst = { display }; // for the browser tests and the console

const snaps = [
  ["lambda-below", "λ*⁻", below],
  ["lambda-star", "λ*", story],
  ["lambda-above", "λ*⁺", above],
].map(([id, name, playlist]) => {
  const choose = () => {
    const moment = player.at ?? (player.frame.run === player.playlist[0].run ? momentOf(player.frame) : "pruned");
    display.load(graph, solution, playlist, findMoment(playlist, playlist[0].run, moment));
    for (const snap of snaps) snap.setAttribute("aria-pressed", snap.id === id);
  };
  return button(name, choose, { id, "aria-pressed": playlist === story });
});

fill(
  byId("top"),
  h("h1", {}, document.title),
  h("div", { class: "group" }, snaps),
  h("div", { class: "tools" }, display.viewButtons()),
);
display.load(graph, solution, story);
