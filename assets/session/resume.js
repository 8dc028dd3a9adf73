// Keeps the view across a refresh: in this tab's own storage, and in the address bar if it fits.

import { report, showError } from "../widgets/notices.js";
import { blankGraph } from "./graph-edits.js";
import { decodeView, encodeView } from "./link.js";
import { Trail } from "./trail.js";

const KEY = "kmst-view-1";

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY));
  } catch {
    return null;
  }
}

function store(entry) {
  try {
    sessionStorage.removeItem(KEY); // an older view must not stand in for one that does not fit
    sessionStorage.setItem(KEY, JSON.stringify(entry));
  } catch {
    // Storage is off, or the graph is far larger than the editor takes: there is no edit to lose.
  }
}

/** Open a link, or else what this tab had before, or else `start`. Then keep track. */
export async function resume(session, start) {
  let timer = 0;
  let fragment = location.hash.slice(1);
  const save = () =>
    store({ view: session.snapshot(), saved: session.saved, lastDrawing: session.lastDrawing, fragment });

  async function openLink() {
    try {
      return await session.open({ view: await decodeView(location.hash.slice(1)) });
    } catch (error) {
      report(error);
    }
  }

  async function updateAddress() {
    const entry = trail.current;
    const small = session.wanted.graph.labels.length <= 2000 && !(session.wanted.graph.edges?.length > 5000);
    const encoded = (small && (await encodeView(session.snapshot()))) || "";
    if (entry !== trail.current) return;
    fragment = encoded;
    history.replaceState(history.state, "", fragment ? `#${fragment}` : location.pathname + location.search);
    if (small) save();
  }

  const before = stored();
  session.lastDrawing = before?.lastDrawing ?? null;
  const resumed = before?.fragment === fragment;
  if (resumed) await session.open(before);
  else if (fragment) await openLink();
  // If that was refused or cancelled, the page still needs something to show.
  const failure = document.getElementById("error")?.textContent;
  for (const fallback of [start, { view: { graph: blankGraph(), k: 1 } }]) {
    if (!session.wanted) await session.open(fallback);
  }
  if (failure) showError(failure);

  const trail = new Trail(session, () => {
    clearTimeout(timer);
    return location.hash ? openLink() : session.open(start);
  });
  const soon = () => {
    clearTimeout(timer);
    if (session.view) timer = setTimeout(updateAddress, 400);
  };
  session.addEventListener("wanted", soon);
  session.display.addEventListener("frame", soon);
  soon();
  window.addEventListener("pagehide", () => session.wanted && save());
}
