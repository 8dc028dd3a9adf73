// The player's buttons, and its track with a mark for each event.

import { PALETTES } from "../picture/look.js";
import { fill, h, icon, iconButton, options } from "../widgets/dom.js";

const SPEEDS = [0.5, 1, 2, 4, 8, 16, 64];
// Per kind: the mark's top and bottom as shares of the track's height, and its colour. Shape alone tells them apart.
const MARKS = {
  begin: [0, 1, "faint"],
  edge: [0.18, 0.5, "ink"],
  kernel: [0, 0.5, "event"],
  set: [0.5, 0.82, "spentLoad"],
  critical: [0, 1, "differs"],
  prune: [0.42, 0.58, "soft"],
  pick: [0.32, 0.68, "picked"],
  picked: [0.12, 0.88, "picked"],
};
const KEY =
  "Above the line: edge events, taller where neutral sets rejoin a kernel. Below: set events. Full height: the critical tie. Across: pruning and picking.";

export function mountTransport(element, player) {
  const play = iconButton("play", "Play or pause (Space)", () => player.toggle(), {
    id: "play",
    class: "icon primary",
  });
  const marks = h("canvas");
  const scrubber = h("input", {
    id: "scrubber",
    type: "range",
    min: 0,
    value: 0,
    "aria-label": "Frame",
    title: KEY,
    oninput: () => player.go(Number(scrubber.value)),
  });
  const counter = h("span", { id: "counter" });
  const speed = h(
    "select",
    { id: "speed", "aria-label": "Speed", onchange: () => Object.assign(player, { speed: Number(speed.value) }) },
    options(
      SPEEDS.map((value) => [value, `${value}×`]),
      1,
    ),
  );
  fill(
    element,
    iconButton("first", "First (Home)", () => player.go(0), { id: "first" }),
    iconButton("back", "Back (←)", () => player.step(-1), { id: "back" }),
    play,
    iconButton("next", "Next (→)", () => player.step(1), { id: "next" }),
    iconButton("last", "Last (End)", () => player.go(Number.POSITIVE_INFINITY), { id: "last" }),
    h("div", { class: "track" }, marks, scrubber),
    counter,
    speed,
  );

  function drawMarks() {
    const [width, height] = [marks.clientWidth, marks.clientHeight].map((size) => size * devicePixelRatio);
    const colours = PALETTES[document.documentElement.dataset.theme];
    const context = Object.assign(marks, { width, height }).getContext("2d");
    const inset = 5 * devicePixelRatio; // half the thumb
    const pitch = (width - 2 * inset) / Math.max(1, player.playlist.length - 1);
    context.fillStyle = colours.faint;
    context.fillRect(inset, height / 2 - 1, width - 2 * inset, 2);
    const critical = (i) => player.playlist[i].kind === "critical";
    const all = [...player.playlist.keys()];
    const lastAt = {}; // per kind, since a long run has many frames to a pixel
    for (const i of [...all.filter((own) => !critical(own)), ...all.filter(critical)]) {
      const { kind } = player.playlist[i];
      if (i * pitch - lastAt[kind] < 0.7) continue;
      lastAt[kind] = i * pitch;
      const [top, bottom, tone] = MARKS[kind];
      const thickness = Math.max(critical(i) ? 3 : 1, Math.min(height / 6, pitch * 0.6));
      context.fillStyle = colours[tone];
      context.fillRect(inset + i * pitch - thickness / 2, top * height, thickness, (bottom - top) * height);
    }
  }

  function update() {
    if (play.getAttribute("aria-pressed") !== String(player.playing)) {
      play.setAttribute("aria-pressed", player.playing);
      fill(play, icon(player.playing ? "pause" : "play"));
    }
    const place = `${player.index} / ${player.playlist.length - 1}`;
    if (counter.textContent === place) return;
    counter.textContent = place;
    Object.assign(scrubber, { max: player.playlist.length - 1, value: player.index });
  }

  player.addEventListener("playlist", drawMarks);
  player.addEventListener("frame", update);
  player.addEventListener("tick", update);
  new ResizeObserver(drawMarks).observe(marks);
  return drawMarks;
}
