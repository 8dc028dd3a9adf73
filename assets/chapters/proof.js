// The Proof chapter: the guarantee with this graph's numbers, the subproblems, the LP and Lemma 5.

import { exact } from "../frame/numbers.js";
import { findFrame } from "../frame/playlist.js";
import { dual } from "../frame/readouts.js";
import { bare, count, num, say } from "../frame/words.js";
import { button, byId, fill, h } from "../widgets/dom.js";
import { formula, tex } from "../widgets/formulas.js";
import { headings, onChange, whileOpen } from "../widgets/panels.js";
import { placeName, richerSet } from "../words/pick.js";
import { tellDegrees, tellOwnBound, tellProblem, tellSubproblems } from "../words/proof.js";
import { mountEveryK } from "./proof-every-k.js";

const r = String.raw;
const hint = (sentence) => h("p", { class: "hint" }, sentence);

const PRIMAL = r`\begin{aligned}\min\ & \textstyle\sum_e c_e x_e\\ & \textstyle\sum_{e\in\delta(S)} x_e \ge \sum_{T\supset S} z_T \quad \forall S\\ & \textstyle\sum_S |S|\,z_S \ge k,\quad \sum_S z_S \le 1,\quad x,z\ge 0\end{aligned}`;
const DUAL = r`\begin{aligned}\max\ & \lambda_1 k-\lambda_2\\ & \textstyle\sum_{S:\,e\in\delta(S)} y_S \le c_e \quad \forall e\\ & \textstyle\sum_{T\subset S} y_T + \lambda_2 \ge \lambda_1|S| \quad \forall S\\ & \lambda_1,\lambda_2,y\ge 0\end{aligned}`;

export function mountProof(session) {
  const { display, player } = session;
  const section = (id, title, open) => {
    const body = h("div", { id, class: "stack" });
    return Object.assign(
      h("details", { id: `${id}-section`, open, ontoggle: () => update() }, h("summary", {}, title), body),
      { body },
    );
  };
  const guarantee = h("div", { id: "guarantee", class: "stack" });
  const [tree, lp, lemma, everyK] = [
    ["subproblems", "Subproblems", true],
    ["lp", "The LP and its dual"],
    ["lemma", "Lemma 5: counting degrees"],
    ["every-k", "Every k"],
  ].map((entry) => section(...entry));
  fill(byId("proof-body"), guarantee, tree, lp, lemma, everyK);
  const showEveryK = mountEveryK(session, everyK.body);
  lemma.addEventListener("toggle", () => display.remark());

  display.markers.push(({ state }) => {
    if (session.view.chapter !== "proof" || !lemma.open || !state || state.frame > state.run.growth || !state.run.about)
      return [];
    const { edges } = state.run.events.find(({ type }) => type === "picked") ?? { edges: [] };
    return [...edges.map((edge) => ({ edge, tone: "picked" })), { vertex: state.run.about.last_picked, label: "v" }];
  });

  const renderSubproblem = onChange((solution, index) => {
    const about = solution.subproblems[index];
    const worth = exact(about.threshold).mul(solution.target);
    const [{ cost, bound }] = solution.outcomes;
    const { kind, exact: compared } = session.view.problem;
    fill(
      guarantee,
      tellProblem(solution).map((sentence) => h("p", {}, sentence)),
      hint(`For trees on ${count(solution.k)}${solution.root === null ? "" : " with the root"}, from all the runs:`),
      formula(
        r`\underbrace{${tex(bound)}}_{\text{lower bound}} \le \text{best tree} \le \underbrace{${tex(cost)}}_{\text{Garg's tree}} \le \underbrace{${tex(exact(bound).mul(2))}}_{2\,\times\,\text{bound}}`,
      ),
      h("p", { id: "verdict", class: "verdict" }, "✓ Certificate accepted by the checker"),
      hint(tellOwnBound(solution, index)),
      formula(r`\lambda_1 k-\pi(Q) = ${tex(worth)} - ${tex(about.potential)} = ${tex(about.own_bound)}`),
      kind === "tree" &&
        !compared &&
        button("Compare with the optimum", () => session.changeProblem({ exact: true }), { id: "compare-optimum" }),
    );
    fill(tree.body, subproblemRows(session, index));
    fill(
      lp.body,
      formula(PRIMAL),
      h("p", { class: "hint" }, "Its dual:"),
      formula(DUAL),
      h(
        "p",
        { class: "hint" },
        "The y are the moats; select a set to see its own. λ₂ is the largest π(S) over all sets of vertices.",
      ),
      formula(
        r`\lambda_1 k-\lambda_2 = ${tex(worth)} - ${tex(about.lambda_two)} = ${tex(worth.sub(about.lambda_two))}`,
      ),
      hint(
        say`That is a lower bound in ${placeName(index)} too, but never a better one than the ${num(about.bound)} proved there.`,
      ),
      session.graph.drawn && duals(session.runs[index]),
    );
  });

  const update = whileOpen(session, "proof", ({ state }) => {
    renderSubproblem(session.solution, session.subproblem);
    if (lemma.open) fill(lemma.body, degreeCount(session, state, player));
    showEveryK(everyK.open);
  });
}

function duals(run) {
  const y = (set) => dual({ run, frame: run.growth }, set);
  const sets = run.sets.filter((set) => y(set).gt(0));
  const row = (set) => h("tr", {}, h("td", {}, run.setName(set.id)), h("td", {}, num(y(set))));
  return [
    h(
      "table",
      {},
      h("thead", {}, h("tr", {}, h("th", {}, "S"), h("th", {}, "y"))),
      h("tbody", {}, sets.slice(0, 120).map(row)),
    ),
    sets.length > 120 && h("p", { class: "hint" }, `The certificate has all ${sets.length}.`),
  ];
}

function subproblemRows({ solution, runs, player }, current) {
  const { subproblems } = solution;
  const rows = [];
  const pending = [[0, 0]];
  while (pending.length) {
    const [index, level] = pending.pop();
    const about = subproblems[index];
    const inner = subproblems.flatMap(({ parent }, child) => (parent === index ? [[child, level + 1]] : []));
    pending.push(...inner.reverse());
    const open = () => runs[index] && player.go(findFrame(player.playlist, runs[index], runs[index].events.length));
    const name = `${level ? "↳ " : ""}${placeName(index)}, ${count(about.size)}`;
    rows.push(
      button(
        [
          h("span", { style: `padding-left: ${Math.min(level, 6) * 0.5}rem` }, name),
          h("b", {}, bare(about.cost)),
          h("span", {}, bare(about.own_bound)),
        ],
        open,
        { class: "subproblem-row", "aria-current": index === current },
      ),
    );
  }
  const { richer = [] } = runs[current]?.events.at(-1) ?? {};
  const several = subproblems.length > 1 || subproblems[0].bound !== subproblems[0].own_bound || richer.length > 0;
  return [
    h("div", { class: "rows" }, headings("subproblem-heads", ["solved on", "its tree", "its bound"]), rows),
    richer.slice(0, 6).map((set) => hint(richerSet(runs[current], set))),
    (runs[current] || several) && hint(tellSubproblems(solution, several)),
  ];
}

function degreeCount(session, state, player) {
  const run = session.runs[session.subproblem];
  const counts = state?.run === run && run?.about.degrees[state.frame];
  if (!counts) {
    return (
      run && [
        h("p", { class: "hint" }, "The count is made at each moment of the growth."),
        button("Go back into the growth", () => player.go(findFrame(player.playlist, run, run.critical ?? 0)), {
          id: "to-growth",
        }),
      ]
    );
  }
  const [active, activeDegree, , , lastIsActive, cycles, limit] = counts;
  return [
    h("p", { id: "degree-count" }, tellDegrees(counts, session.graph.label(run.about.last_picked))),
    active > 0 &&
      formula(
        r`\sum_{C\ \text{active}} \deg C = ${activeDegree} \le 2\cdot ${active} - ${lastIsActive ? 2 : 1}${cycles ? " + 2" : ""} = ${limit}`,
      ),
  ];
}
