// A view is all that is needed to show the same picture again. A link is a view, compressed.

export const CHAPTERS = ["grow", "threshold", "tie", "pick", "proof", "debug", "edit"];
const MAX_LINK_LENGTH = 16_000;
const MAX_UNPACKED = 2 ** 20;
const VERSION = 2;

/** A view with its gaps filled. The engine checks the graph, the problem and the choices. */
export function completeView(view) {
  if (!view?.graph) throw new Error("That view holds no graph.");
  const whole = (value, otherwise) => (Number.isInteger(value) && value >= 0 ? value : otherwise);
  const number = (value) =>
    typeof value === "string" && /^\d{1,200}(\/0*[1-9]\d{0,200})?$/.test(value) ? value : null;
  return {
    graph: view.graph,
    k: whole(view.k, null),
    problem: { kind: "tree", root: null, budget: null, improve: false, exact: false, ...view.problem },
    subproblem: whole(view.subproblem, 0),
    lambda: typeof view.lambda === "string" ? view.lambda : null,
    choices: Array.isArray(view.choices) ? view.choices : [],
    chapter: CHAPTERS.includes(view.chapter) ? view.chapter : "grow",
    frame: whole(view.frame, 0),
    at: number(view.at),
    tree: Array.isArray(view.tree) ? view.tree : null,
  };
}

/** In a notebook, the page has none. */
export const hasAddress = () => location.protocol !== "about:";

/** In version 1 only a tree is improved, and a budget has no root. visualizer/page/opening.py reads files alike. */
export function fromVersion1(view) {
  const problem = view?.problem;
  if (!["tour", "budget"].includes(problem?.kind)) return view;
  const root = problem.kind === "tour" ? (problem.root ?? null) : null;
  return { ...view, problem: { ...problem, root, improve: false } };
}

/** The oldest version that can say this view, so that as many releases as possible open it. */
function versionOf(view) {
  const [now, then] = [view.problem, fromVersion1(view).problem];
  return now?.root === then?.root && now?.improve === then?.improve ? 1 : VERSION;
}

export const viewFile = (view) => JSON.stringify({ format: "kmst-view", version: versionOf(view), ...view });

/** JSON data as letters for a link, or null if it is too large for one. */
export async function pack(data) {
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > MAX_UNPACKED) return null;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  if (packed.byteLength > (MAX_LINK_LENGTH * 3) / 4) return null;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(packed)));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function unpack(letters) {
  let json = "";
  try {
    const bytes = Uint8Array.from(atob(letters.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    // Fed in small pieces, so that a link which unpacks to a huge size is caught early.
    const pieces = Array.from({ length: Math.ceil(bytes.length / 512) }, (_, i) =>
      bytes.subarray(512 * i, 512 * (i + 1)),
    );
    const source = new ReadableStream({
      pull: (stream) => (pieces.length ? stream.enqueue(pieces.shift()) : stream.close()),
    });
    const reader = source
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    for (let chunk = await reader.read(); !chunk.done && json.length <= MAX_UNPACKED; chunk = await reader.read())
      json += chunk.value;
    await reader.cancel();
    if (json.length <= MAX_UNPACKED) return JSON.parse(json);
  } catch {
    throw new Error("This link is damaged or cut off. Ask for it again.");
  }
  throw new Error("This link unpacks to more than the limit of 1 MiB.");
}

export function checkVersion(version, newest) {
  if (version > newest) throw new Error(`This link has version ${version}, from a newer kmst. Upgrade to open it.`);
}

/** The part of a link after "#", or null if the graph is too large for one. */
export async function encodeView(view) {
  const letters = await pack(view);
  return letters && `v${versionOf(view)}.${letters}`;
}

export async function decodeView(fragment) {
  const [, version, letters] = fragment.match(/^v(\d+)\.(.*)$/s) ?? [];
  checkVersion(version, VERSION);
  const view = completeView(await unpack(letters));
  return version < 2 ? fromVersion1(view) : view;
}
