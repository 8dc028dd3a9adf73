// The view on the screen, and the one way to change it.
//
// A change is worked out to one side and shown only if it succeeds and is still the newest. So an
// error leaves the picture as it was, and a slow answer never replaces a later one.
import { button } from "../player/dom.js";
import { Graph } from "../player/graph.js";
import { exact, splitLambda } from "../player/numbers.js";
import { findFrame, findMoment, momentOf, pairReel, runReel, storyReel } from "../player/reel.js";
import { Run } from "../player/run.js";
import { count } from "../player/words.js";
import { EDITED } from "./edits.js";
import { completeView } from "./link.js";
import { report, showError, showNotes, withProgress } from "./notices.js";
import { Unreachable } from "./server.js";

/** The run that the solution itself made. */
export const OWN_RUN = { lambda: null, choices: [] };
const RUNS_KEPT = 60;

/** Where each chapter begins, given its reel and run. */
export const ENTRANCES = {
  grow: (reel, run) => findFrame(reel, run, 0),
  threshold: (reel, run) => findFrame(reel, run, run?.critical ?? 0),
  tie(reel, run) {
    const position = run?.about.tie?.position ?? 0;
    const below = (frame) => (frame.twin?.run.trace.side < 0 ? frame.twin : frame);
    return Math.max(
      0,
      reel.findIndex((frame) => below(frame).index > position),
    );
  },
  pick: (reel, run) =>
    findFrame(reel, run, run?.events.findIndex(({ type }) => type === "start" || type === "picked") + 1),
  proof: (reel) => reel.length - 1,
  debug: (reel, run) => findFrame(reel, run, 0),
  edit: (reel) => reel.length - 1,
};

export class Session extends EventTarget {
  view = null;
  /** The view being worked out, or `view` when there is none. */
  wanted = null;
  /** A saved timeline's runs, shown until the graph or the problem changes. */
  saved = null;
  #solved = null;
  #controller = null;
  #retry = 0;
  #pending = {};

  constructor(server, theatre) {
    super();
    Object.assign(this, { server, theatre, player: theatre.player });
  }

  get graph() {
    return this.#solved.graph;
  }

  get solution() {
    return this.#solved.solution;
  }

  /** The solution's own runs, one per subproblem. */
  get runs() {
    return this.#solved.runs;
  }

  /** The subproblem of the frame on show. */
  get subproblem() {
    const index = this.player.frame.run?.trace.subproblem ?? 0;
    return this.solution.subproblems[index] ? index : 0;
  }

  get about() {
    return this.solution.subproblems[this.subproblem];
  }

  snapshot() {
    return { ...this.wanted, ...(this.wanted === this.view && { frame: this.player.index, at: this.player.at }) };
  }

  ask(name, more, task) {
    return this.server.ask(name, this.view, more, task);
  }

  /** Start afresh from a whole view: an example, a file or a link. */
  open({ view, notes = [], saved = null }) {
    const whole = completeView(view);
    // A drawing is stored nowhere else, so replacing one must not be the end of it.
    if (this.view?.graph.name?.endsWith(EDITED))
      notes = [...notes, ["Your edited graph was replaced. ", this.backButton()]];
    return this.change(whole, { notes, saved, fresh: true, position: () => ({ index: whole.frame, at: whole.at }) });
  }

  /** A button that brings back what is on show now. */
  backButton() {
    const view = this.snapshot();
    return button("Go back", () => this.open({ view }), { id: "go-back", class: "link" });
  }

  /** Show another λ₁, or null for λ*, at the moment that is being looked at. */
  setLambda(lambda, moment = this.player.at ?? this.#moment()) {
    const { value, side } = splitLambda(lambda ?? this.about.threshold);
    const own = !side && exact(value).equals(this.about.threshold);
    const chapter = ["pick", "proof", "edit"].includes(this.view.chapter) && !own ? "grow" : this.view.chapter;
    const position = (reel, run) => findMoment(reel, run, moment);
    return this.change(
      { lambda: own ? null : lambda, choices: [], subproblem: this.subproblem, chapter },
      { position },
    );
  }

  #moment() {
    const { frame, progress, time } = this.player;
    return progress ? exact(time.toPrecision(6) * 1).toFraction() : momentOf(frame);
  }

  openChapter(chapter) {
    const { run: before, index } = this.player.frame;
    const stay = before && ["grow", "debug"].includes(chapter) && (chapter === "debug" || index <= before.growth);
    const position = (reel, run) => ({
      index: stay
        ? findFrame(reel, reel.some((frame) => frame.run === before) ? before : run, index)
        : ENTRANCES[chapter](reel, run),
    });
    const own = ["pick", "proof", "edit"].includes(chapter);
    return this.change({ chapter, subproblem: this.subproblem, ...(own && OWN_RUN) }, { position });
  }

  /** Solve again with another k, problem or graph. */
  solveWith(patch, options) {
    const atEnd = this.player.index === this.player.reel.length - 1;
    const position = (reel, run) => ({ index: atEnd ? reel.length - 1 : ENTRANCES[this.view.chapter](reel, run) });
    return this.change({ subproblem: 0, ...OWN_RUN, ...patch }, { position, ...options });
  }

  /** Resolves to whether the change was shown. */
  async change(patch, options = {}) {
    this.#controller?.abort();
    clearTimeout(this.#retry);
    const controller = new AbortController();
    this.#controller = controller;
    this.#pending = { ...this.#pending, ...options }; // an overtaken change still counts
    this.#want({ ...this.wanted, ...patch });
    try {
      const shown = await withProgress((task) => this.#workOut({ ...this.wanted }, this.#pending, task), controller);
      controller.signal.throwIfAborted();
      this.#commit(shown);
      return true;
    } catch (error) {
      if (this.#controller !== controller) return false;
      report(error);
      if (error instanceof Unreachable) this.#retry = setTimeout(() => this.change({}), 2000);
      else {
        this.#pending = {};
        this.#want(this.view);
        if (this.view) this.dispatchEvent(new Event("change"));
      }
      return false;
    }
  }

  #want(view) {
    this.wanted = view;
    this.dispatchEvent(new Event("wanted"));
  }

  async #workOut(view, { position, notes, saved, fresh }, task) {
    let solved = this.#solved;
    const said = [...(notes ?? [])];
    const newGraph = fresh || view.graph !== this.view?.graph;
    if (newGraph || view.k !== this.view.k || view.problem !== this.view.problem) {
      const placement = fresh ? null : solved.graph.placement;
      const graph = newGraph ? new Graph(await this.server.ask("draw", view, {}, task), placement) : solved.graph;
      if (newGraph) said.push(...settleK(view, graph, fresh));
      const solution = await this.server.ask("solve", view, {}, task);
      view.k = solution.k;
      const runs = solution.traces.map((trace) => new Run(trace, graph, solution));
      solved = { graph, solution, runs, story: storyReel(runs, solution.outcomes), others: new Map(), saved };
    }
    if (!solved.runs[view.subproblem]) view.subproblem = 0;
    const { run, reel } = await this.#reel(view, solved, task);
    return { view, solved, reel, notes: notes || solved !== this.#solved ? said : null, place: position?.(reel, run) };
  }

  async #reel(view, solved, task) {
    const { lambda, choices, subproblem, chapter } = view;
    const { graph, solution, runs, story, others, saved } = solved;
    if (!graph.drawn) return { reel: story };
    const runAt = async (name, steering = []) => {
      if (name === null && !steering.length) return runs[subproblem];
      const request = { subproblem, lambda: name, choices: steering };
      const key = JSON.stringify(request);
      if (others.size > RUNS_KEPT) others.clear();
      if (!others.has(key))
        others.set(key, new Run((await this.server.ask("run", view, request, task)).trace, graph, solution));
      return others.get(key);
    };
    const run = await runAt(lambda, choices);
    if (chapter === "tie") {
      const { threshold } = run.about;
      const opposite = { [null]: "small", [`${threshold}+`]: `${threshold}-`, [`${threshold}-`]: `${threshold}+` };
      return { run, reel: pairReel(run, await runAt(choices.length ? lambda : (opposite[lambda] ?? null))) };
    }
    if (run !== runs[subproblem]) return { run, reel: runReel(run) };
    if (!saved || !["grow", "debug"].includes(chapter)) return { run, reel: story };
    const same = (trace) => JSON.stringify(trace) === JSON.stringify(solution.traces[trace.subproblem]);
    solved.savedRuns ??= saved.traces.map((trace) =>
      same(trace) ? runs[trace.subproblem] : new Run(trace, graph, { ...solution, subproblems: [] }),
    );
    return { run: solved.savedRuns[0], reel: storyReel(solved.savedRuns, saved.outcomes) };
  }

  #commit({ view, solved, reel, notes, place }) {
    const resolved = solved !== this.#solved;
    const opened = this.#pending.fresh;
    Object.assign(this, { view, saved: solved.saved });
    [this.#solved, this.#pending] = [solved, {}];
    this.#want(view);
    showError(null);
    if (notes) showNotes(notes);
    document.documentElement.dataset.chapter = view.chapter;
    if (opened) this.dispatchEvent(new Event("opened"));
    if (resolved) this.dispatchEvent(new Event("solved"));
    const outcomes = reel.at(-1).outcomes ?? solved.solution.outcomes;
    this.theatre.load(solved.graph, { ...solved.solution, outcomes }, reel, place);
    this.dispatchEvent(new Event("change"));
  }
}

/** Give a new graph a k that it can reach, and return what has to be said about that. */
function settleK(view, graph, fresh) {
  const asked = view.k;
  view.k = Math.max(1, Math.min(asked ?? Math.ceil(graph.largestK / 2), graph.largestK));
  const notes = [];
  if (asked === null) notes.push(`The file gives no k, so k is ${view.k}. Change it at the top.`);
  else if (asked !== view.k && fresh) notes.push(`No component has ${count(asked)}, so k is ${view.k}.`);
  if (fresh && graph.drawn && graph.n > (view.graph.points ? 600 : 250))
    notes.push(`With ${count(graph.n)}, this graph is too large to draw well. Zoom in to see its sets.`);
  return notes;
}
