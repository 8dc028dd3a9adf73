"""What the lesson says of its graphs in words, against the engine. Its numbers are taken from the runs."""

import re
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

from kmst.core.explore.account import account
from kmst.core.explore.other_runs import other_run
from kmst.core.explore.own_tree import greedy, join
from kmst.core.explore.race import race
from kmst.core.explore.sweep import exact_sweep
from kmst.core.explore.tie_story import tell
from kmst.core.garg.clock import Lambda
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.timeline.recording import trace_run, trace_subproblem
from kmst.visualizer.page.lessons.reading import built_in

LESSON = built_in()


class Step:
    def __init__(self, name):
        (self.data,) = (step for step in LESSON.steps if step["name"] == name)
        self.view = view = self.data["view"]
        self.graph = LESSON.graphs[view["graph"]]
        self.instance, self.k = self.graph.instance, view["k"]
        self.answer = find_answer(self.instance, self.k)
        self.sub = self.answer.subproblems[0]
        at = view["lambda"] and Lambda.parse(view["lambda"])
        self.trace = other_run(self.sub, 0, at, {}) if at else trace_subproblem(self.answer, 0)

    def names(self, vertices):
        return "".join(sorted(self.instance.labels[v] for v in vertices))

    def story(self, trace=None):
        """The growth and the pruning, in short."""
        trace = trace or self.trace
        sets, told = [{v} for v in trace.vertices], []
        for event in trace.events:
            if event.type == "edge":
                sets.append(sets[event.sets[0]] | sets[event.sets[1]])
                told.append("–".join(self.names(event.edge)))
            elif event.type in ("set", "prune"):
                told.append(f"{'stop' if event.type == 'set' else 'prune'} {self.names(sets[event.set])}")
        return told

    def pruned(self, trace=None):
        return sorted(told[6:] for told in self.story(trace) if told.startswith("prune"))

    def optimum(self):
        return min(join(self.instance, own).cost for own in combinations(range(self.instance.n), self.k))

    def revealed(self):
        return join(self.instance, self.data["answer"]["view"]["tree"])


def test_its_shape():
    assert 22 <= len(LESSON.steps) <= 28
    assert all(graph.instance.denominator == 1 for graph in LESSON.graphs.values())
    assert {step["view"]["task"] for step in LESSON.steps} == {
        None,
        "choose",
        "greedy",
        "predict",
        "hunt",
        "flip",
    }
    first = next(i for i, step in enumerate(LESSON.steps) if step["options"])
    assert LESSON.steps[first]["view"]["graph"] not in {
        step["view"]["graph"] for step in LESSON.steps[:first]
    }


def test_no_number_of_a_run_is_typed_into_the_text():
    """0, 1 and 2 state the rules. The rest of a list's numbers are Markdown's own."""
    for source in LESSON.step_sources:
        text = re.sub(r"(?s)```view.*?```|^## [^\n]*|\n\d\. ", "", source)
        assert set(re.findall(r"\d+", text)) <= {"0", "1", "2"}, source


@pytest.mark.parametrize("name", ["try-it", "try-to-beat-the-bound"])
def test_the_tree_called_the_optimum_is_that(name):
    step = Step(name)
    assert step.revealed().cost == step.optimum() > step.answer.lower_bound


def test_greed_fails_from_every_start_and_takes_a_lone_vertex():
    step = Step("greed-fails")
    trees = [greedy(step.instance, start, step.k) for start in range(step.instance.n)]
    assert join(step.instance, step.view["tree"]).cost == step.optimum()
    assert step.revealed() in trees
    assert step.revealed().cost == min(tree.cost for tree in trees) > Fraction(6, 5) * step.optimum()
    assert step.names(step.revealed().vertices) == "BCFGHIJ"
    assert all(set(step.names(tree.vertices)) & set("EJK") for tree in trees)


def test_the_growth_goes_as_told():
    step = Step("prune-to-the-kernel")
    assert step.story()[:14] == [
        *("B–C", "G–H", "G–I", "B–D", "A–C", "stop E", "stop F", "stop J", "stop K"),
        *("A–E", "C–F", "F–G", "I–J", "stop ABCDEFGHIJ"),
    ]
    assert (step.pruned(), step.trace.events[11].kernel.pruned) == (["E", "J"], None)
    assert Step("crowds-last-longer").trace == Step("moats-buy-edges").trace == step.trace


def test_a_large_budget_is_kruskal_and_a_small_one_joins_nothing():
    step = Step("the-budget-is-a-knob")
    edges = nx.minimum_spanning_edges(step.graph.to_networkx(), data=False)
    assert step.story() == [*("–".join(sorted(edge)) for edge in edges), "stop ABCDEFGHIJK"]
    assert "–" not in "".join(step.story(other_run(step.sub, 0, Lambda(Fraction(1)), {})))


def test_the_size_jumps_over_k_once():
    step = Step("hunt-for-exactly-k")
    points = exact_sweep(step.instance, Fraction(0), Fraction(max(step.instance.costs)))
    assert all(size != step.k and (size > step.k) == (at > Lambda(step.sub.threshold)) for at, size in points)
    assert step.data["answer"]["view"]["lambda"] == str(step.sub.threshold)


@pytest.mark.parametrize(
    ("name", "case", "small", "big"),
    [
        ("why-it-jumps-case-i", "I", ["E", "F", "GHI", "J"], ["E", "J"]),
        ("why-it-jumps-case-ii", "II", ["G", "H"], []),
        ("question-2-the-tie", "I", ["S", "TUV", "W"], ["W"]),
    ],
)
def test_the_ties(name, case, small, big):
    step = Step(name)
    tie = step.sub.tie
    assert (tie.case, step.pruned(trace_run(tie.small, 0, "small")), step.pruned()) == (case, small, big)
    assert len(step.trace.tied_with(tie.position)) == 1


def test_the_picks():
    def steps(step):
        return [
            (e.action, step.names(e.kept), step.names(e.dropped))
            for e in step.trace.events
            if e.type == "pick"
        ]

    assert steps(Step("pick-go-part-of-the-way"))[:2] == [("kernel", "ABCDEF", ""), ("keep", "H", "")]
    assert steps(Step("pick-split-the-last-set")) == [
        *(
            ("kernel", "ABCD", ""),
            ("keep", "F", ""),
            ("enter", "", ""),
            ("split", "", "I"),
            ("rest", "GH", ""),
        )
    ]


def test_the_bound_and_the_race():
    step = Step("the-lower-bound")
    sub, forest = step.sub, step.sub.run.forest
    own, raced = account(step.answer, step.answer.garg), race(sub)
    assert tuple(Step("follow-the-money").view["mark"]) == sub.tree.vertices
    assert (own.bare, sub.rich, own.around, own.base) == (0, [], sub.q, step.answer.lower_bound)
    assert step.names(step.instance.pair(forest.edge(own.around))) == "FG"
    assert [step.names(forest.members(node)) for node in own.donors] == ["I"]
    assert [step.names(forest.members(node)) for node in raced.uncounted] == ["G", "GH", "GHI"]
    assert sub.run.potentials[sub.tie.x] == sub.run.duals[sub.tie.x]  # the free dot spent all it had
    assert all(now.paid == 2 * now.dug for now in raced.moments)
    assert raced.degrees[step.instance.labels.index("F")] == 2
    at_the_tie = raced.moments[tell(sub.tie, sub.pick).position + 1]
    assert (at_the_tie.paid, at_the_tie.dug) == (sub.tree.cost, raced.moments[-1].dug)


def test_the_rich_crowd_hides_a_tree_under_the_first_bound():
    step = Step("so-solve-again")
    first, second = step.answer.subproblems
    assert [step.names(sub.tree.vertices) for sub in (first, second)] == ["FGHIJ", "ABCDE"]
    assert (step.pruned(), second.rich) == (["E"], [])
    assert step.optimum() == second.tree.cost < first.own_bound
    assert 2 * second.tree.cost < first.tree.cost


def test_the_questions_have_the_right_answers():
    kernel, bound = Step("question-1-the-kernel"), Step("question-3-the-bound")
    assert kernel.story()[4:9] == ["stop S", "stop W", "P–S", "M–W", "S–T"]
    assert kernel.trace.events[7].time <= Fraction(kernel.view["time"]) < kernel.trace.events[8].time
    assert (kernel.pruned(), kernel.trace.events[8].kernel.pruned) == (["W"], None)
    assert (bound.sub.rich, bound.sub.run.potential(bound.sub.q) > 0) == ([], True)
