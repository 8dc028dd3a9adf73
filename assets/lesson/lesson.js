// Plays a lesson on the real page. A *book* is a lesson file as the server has read it.
//
// The reader is at a step, before or after its answer is revealed. That place moves at once, however fast the
// clicker goes, and the page follows. Sends "entered".

import { checkVersion, pack, unpack } from "../session/link.js";
import { button, byId, fill, h } from "../widgets/dom.js";
import { attempt, showError, showNotes } from "../widgets/notices.js";
import { recall, remember } from "../widgets/storage.js";
import { figuresOf } from "./figures.js";
import { Panel } from "./panel.js";
import { prose } from "./prose.js";
import { frameView, grow, showView } from "./showing.js";
import { TASKS } from "./tasks.js";

const STEP = "kmst-lesson-step-1";
const root = document.documentElement;

/** The server's reading of a lesson's Markdown, after any `change` to it. Undefined if it is refused. */
export const readBook = (session, source, change = {}) =>
  attempt((task) => session.server.post("lesson", JSON.stringify({ source, ...change }), task));

export class Lesson extends EventTarget {
  active = false;
  revealed = false;
  #ticket = null;
  /** The step whose words are on show, with its figures; and the view that the page has. */
  #told = null;
  #view = null;
  #task = null;
  #failed = false;

  /** `home` is the server's own book. `openGallery` lets the reader choose a graph. */
  constructor(session, home, openGallery) {
    super();
    Object.assign(this, { session, home, book: home, openGallery, panel: new Panel(this) });
    this.index = Math.max(
      0,
      home.steps.findIndex(({ name }) => name === recall(STEP)),
    );
    const { display, player } = session;
    display.markers.push((shot) => {
      const { hide = [], mark = [] } = this.#view ?? {};
      const marked = mark.map((vertex) => ({ vertex, tone: "picked", key: "marked" }));
      return [...(hide.length ? [{ without: hide }] : []), ...marked, ...(this.#task?.marks?.(shot) ?? [])];
    });
    session.addEventListener("opened", () => {
      if (!this.#owns(session.view)) this.close();
    });
    session.addEventListener("change", () => {
      // The server was away, and the session has tried again.
      if (this.active && this.#failed && !byId("error")) this.go(this.index, this.revealed);
      else if (this.#task) fill(this.panel.task, this.#task.controls());
    });
    const withPlayer = (action, otherwise) => () => (this.#view?.show.includes("player") ? action() : otherwise());
    const keys = [
      { keys: ["PageDown"], does: "Next step, or its answer", action: () => this.forward() },
      { keys: ["PageUp"], does: "Previous step", action: () => this.back() },
      {
        keys: ["ArrowRight"],
        does: "Next frame if the step has a player, else next step",
        action: withPlayer(
          () => player.step(1),
          () => this.forward(),
        ),
      },
      {
        keys: ["ArrowLeft"],
        does: "The same, backwards",
        action: withPlayer(
          () => player.step(-1),
          () => this.back(),
        ),
      },
      {
        keys: [" "],
        does: "Play or replay",
        action: withPlayer(
          () => player.toggle(),
          () => this.replay(),
        ),
      },
      { keys: ["Home"], does: "First step", action: () => this.go(0) },
      { keys: ["End"], does: "Last step", action: () => this.go(this.book.steps.length - 1) },
      { keys: ["L"], does: "Leave for the full page", action: () => this.leave() },
      ...display.viewKeys.filter(({ keys: [key] }) => !["S", "A"].includes(key)),
    ];
    display.keysNow = () => (this.active ? keys : display.keys);
  }

  get step() {
    return this.book.steps[this.index];
  }

  get hasAnswer() {
    return Boolean(this.step.answer) || this.step.options.length > 0;
  }

  get atEnd() {
    return this.index === this.book.steps.length - 1 && (this.revealed || !this.hasAnswer);
  }

  /** The Markdown of a book that the server does not have. */
  get ownSource() {
    return this.book === this.home ? null : this.book.source;
  }

  /** The part of a link after "#". It carries the book too, if the server lacks it and it fits. */
  async link() {
    const { ownSource: source, step } = this;
    const letters = source && (await pack(source));
    return `lesson1.${step.name}${letters ? `.${letters}` : ""}`;
  }

  /** `known` is the book's source, if this tab has kept it. */
  async openLink(link, known) {
    const [, version, name, letters] = link.match(/^lesson(?:(\d+)\.([^.]*)(?:\.(.*))?)?$/s) ?? [];
    checkVersion(version);
    const source = letters ? await unpack(letters) : known;
    const same = [this.home, this.book].find((book) => book.source === source);
    const book = source ? (same ?? (await readBook(this.session, source))) : this.home;
    if (!book) return;
    const index = book.steps.findIndex((step) => step.name === name);
    await this.play(book, Math.max(0, index));
    if (index < 0 && link !== "lesson")
      showNotes(["This lesson has no step by the name in the link, so here is its first."]);
  }

  play(book, index = 0) {
    this.book = book;
    return this.go(index);
  }

  enter() {
    return this.go(this.index);
  }

  forward() {
    if (this.hasAnswer && !this.revealed) this.go(this.index, true);
    else if (!this.atEnd) this.go(this.index + 1);
  }

  back() {
    if (this.revealed || this.index) this.go(this.revealed ? this.index : this.index - 1);
  }

  async replay() {
    const [view, ticket] = [this.#view, this.#ticket];
    if (!view || view.from === null) return;
    if ((await showView(this.session, this.book, view)) && ticket === this.#ticket) grow(this.session, view);
  }

  /** To the full page, with the picture as it is. A tree that was shown alone gives way to the run. */
  leave() {
    const { session } = this;
    const { index, at } = session.player;
    const alone = session.view.tree && session.view.chapter !== "proof";
    this.close();
    return session.change({ ...session.view, ...(alone && { tree: null }) }, { position: () => ({ index, at }) });
  }

  /** Put the lesson away, for a view that something else is about to show. */
  close() {
    this.#endTask();
    if (this.active) this.session.display.fit(null, 0);
    [this.active, this.#ticket, this.#told, this.#view] = [false, null, null, null];
    this.#dress();
  }

  /** Returns whether the click is the lesson's. Without the side panel, there is nowhere to inspect anything. */
  tap(hit) {
    this.#task?.tap?.(hit);
    return this.active && (Boolean(this.#task?.tap) || !this.#view?.show.includes("panel"));
  }

  /** `verdict` is that of a right try, which has earned the answer. */
  async go(index, revealed = false, verdict = null) {
    const { session, panel, book } = this;
    const ticket = {};
    if (!this.active) this.dispatchEvent(new Event("entered"));
    if (panel.task.contains(document.activeElement)) panel.next.focus({ preventScroll: true });
    fill(panel.task);
    Object.assign(this, { index, revealed, active: true });
    [this.#ticket, this.#failed] = [ticket, false];
    this.#endTask();
    const { step } = this;
    if (book === this.home) remember(STEP, step.name);

    // The step's words take their figures from the step's own view, even on the way to its answer.
    if (!revealed || this.#told?.step !== step) {
      if (!(await this.#show(step.view, ticket))) return;
      this.#told = { step, figureOf: figuresOf(session) };
      panel.showStep(step.title, prose(step.text, this.#told.figureOf));
    }
    if (revealed && !(await this.#show(step.answer?.view ?? step.view, ticket))) return;
    panel.showPlace(this, this.#view);
    if (!revealed && step.view.task) this.#beginTask(step, ticket);
    fill(panel.task, this.#task?.controls(), this.#options(step), this.#opener());
    panel.showVerdict(verdict ? true : null, verdict);
    panel.showAnswer(revealed && step.answer && prose(step.answer.text, figuresOf(session)));
    session.display.remark();
    grow(session, this.#view);
  }

  /** A view that cannot be shown says why, and leaves the buttons working. */
  async #show(view, ticket) {
    const { session, book } = this;
    let shown = null;
    // A control of the step that is being left may get in first. A graph that is being opened has its way.
    while (shown === null) {
      shown = await showView(session, book, view);
      if (ticket !== this.#ticket || (shown === null && !this.#owns(session.wanted))) return false;
    }
    this.#view = view;
    this.#dress();
    if (shown) {
      frameView(session, view);
      return true;
    }
    const cause = byId("error")?.textContent;
    showError(`Line ${view.line} of the lesson: ${cause ?? "This step was cancelled."}`);
    [this.#failed, this.#told] = [true, null];
    this.panel.showPlace(this, view);
    this.panel.showStep(this.step.title, null);
    for (const part of [this.panel.verdict, this.panel.answer]) fill(part);
    return false;
  }

  #owns({ graph }) {
    return Object.values(this.book.graphs).includes(graph);
  }

  #dress() {
    const changed = root.classList.contains("in-lesson") !== this.active;
    this.panel.element.hidden = !root.classList.toggle("in-lesson", this.active);
    for (const key of ["show", "hide"]) root.dataset[key] = this.#view?.[key].join(" ") ?? "";
    if (changed) this.session.display.restyle();
  }

  #beginTask(step, ticket) {
    const judge = (right, why) => {
      if (ticket !== this.#ticket) return;
      if (right) this.go(this.index, true, why);
      else this.panel.showVerdict(right, why);
    };
    this.#task = Object.assign(TASKS[step.view.task](this.session, step, judge), { current: true });
  }

  #endTask() {
    if (this.#task) this.#task.current = false;
    this.#task = null;
  }

  #options({ options }) {
    const { figureOf } = this.#told;
    const why = (option) => prose(option.why, figureOf);
    const choose = (option) => () =>
      option.right
        ? this.go(this.index, true, ["Right."])
        : this.panel.showVerdict(false, ["Not quite. ", why(option)]);
    const shown = (option) =>
      this.revealed
        ? option.right &&
          h("div", { class: "right" }, h("b", {}, "✓ ", prose(option.text, figureOf, false)), h("div", {}, why(option)))
        : button(prose(option.text, figureOf, false), choose(option));
    return options.length > 0 && h("div", { class: "choices" }, options.map(shown));
  }

  #opener() {
    const open = button("Open, draw or generate a graph", this.openGallery, { id: "lesson-open", class: "primary" });
    return this.#view.show.includes("open") && h("div", { class: "choices" }, open);
  }
}
