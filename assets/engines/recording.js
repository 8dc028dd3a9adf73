// The answers that were recorded when a file was exported. visualizer/export/recording.py chooses them.

export class NotRecorded extends Error {
  name = "NotRecorded";

  constructor(what) {
    super(`This recording does not hold ${what}. For that, make the file with “kmst export --live”.`);
  }
}

const OF_THE_GRAPH = ["draw", "all_k"];
const OF_THE_WHOLE_PROBLEM = ["solve", "ledgers", "export"];
const LACKING = {
  all_k: "the answer for every k",
  chosen: "a tree on those vertices",
  diff: "the check of your own run",
  example: "another graph",
  export: "that export",
  find_case: "the search for a case",
  greedy_tree: "that greedy tree",
  lecture: "what it takes to export a file",
  lesson: "what it takes to write a lesson",
  open: "what it takes to read a graph",
  sweep_window: "that range of λ₁",
};

const inOrder = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const canonical = (value) => JSON.stringify(value, inOrder);

/** The same for any two requests that have the same answer. */
function keyOf(name, { k, problem }, more) {
  const { kind = "tree", root = null, budget = null, improve, exact } = problem ?? {};
  const plain = kind === "budget" ? { budget } : { k };
  const beyond = [kind, improve === true, kind === "tree" && exact === true];
  const about = OF_THE_GRAPH.includes(name) ? null : OF_THE_WHOLE_PROBLEM.includes(name) ? [plain, beyond] : plain;
  return canonical([name, root, about, more.tree ? { tree: [...new Set(more.tree)].sort((a, b) => a - b) } : more]);
}

export class Recording {
  /** Per graph's text, and per graph that has been looked up: what was recorded about it. */
  #byText = new Map();
  #byGraph = new WeakMap();

  constructor(graphs) {
    for (const { graph, views } of graphs) {
      const answers = new Map();
      for (const { view, asked } of views)
        for (const [name, { problem = view.problem, ...more }, text] of asked)
          answers.set(keyOf(name, { ...view, problem }, more), { view, more, text });
      this.#byText.set(canonical(graph), answers);
    }
  }

  #answersOn(graph) {
    if (!this.#byGraph.has(graph)) this.#byGraph.set(graph, this.#byText.get(canonical(graph)));
    return this.#byGraph.get(graph);
  }

  find(name, view, more) {
    const found = this.#answersOn(view.graph)?.get(keyOf(name, view, more));
    return found && JSON.parse(found.text);
  }

  /** Every λ₁ at which a subproblem's run was recorded. */
  lambdas(view, subproblem) {
    const answers = this.#answersOn(view.graph);
    const named = [...answers.values()].map(({ more }) => more.lambda).filter((lambda) => /^\d/.test(lambda));
    return [...new Set(named)].filter((lambda) => answers.has(keyOf("run", view, { subproblem, lambda, choices: [] })));
  }

  /** In words, what a request that was not recorded is after. */
  lacking(path, view, more) {
    const [name] = path.split("?");
    if (view && !this.#answersOn(view.graph)) return "another graph, or this one edited";
    if (name === "run") return more.choices.length ? "that way of breaking ties" : `the run at λ₁ = ${more.lambda}`;
    if (LACKING[name]) return LACKING[name];
    const { kind, exact } = view.problem;
    const hasK = kind === "budget" || [...this.#answersOn(view.graph).values()].some((own) => own.view.k === view.k);
    if (kind === "tree" && exact && hasK) return "the exact search's answer to that problem";
    return hasK ? "the answer to that problem" : `the answer for k = ${view.k}`;
  }
}
