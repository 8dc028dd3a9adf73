"""Trees within a budget, with a root or a local search. test_guarantee.py has the plain case."""

import random
from fractions import Fraction

import networkx as nx
import pytest

from kmst.core import InputError, Timeline, solve_budget, verify
from support.graphs import clumps, tie_heavy
from support.problems import weighted_grid
from support.reference import assert_k_tree, optima


def test_against_brute_force():
    gains = 0
    for seed in range(22):
        rng = random.Random(seed)
        for graph in (tie_heavy(seed, 8), clumps(seed, 11)):
            for root in (None, rng.choice(list(graph))):
                costs = optima(graph, root)
                budget = rng.choice([*costs, Fraction(costs[-1], 3)])
                most, at_half = (sum(cost <= own for cost in costs) for own in (budget, Fraction(budget, 2)))
                plain, improved = (solve_budget(graph, budget, root=root, improve=on) for on in (False, True))
                for result in (plain, improved):
                    assert_k_tree(graph, result.tree, len(result.tree), result.cost)
                    assert result.cost <= budget
                    assert root in (None, *result.tree)
                    verify(graph, result.solution.certificate)
                assert most <= plain.upper_bound == improved.upper_bound
                assert len(plain.tree) >= (Fraction(plain.upper_bound, 3) if root is None else at_half)
                assert (len(improved.tree), -improved.cost) >= (len(plain.tree), -plain.cost)
                gains += len(improved.tree) > len(plain.tree)
    assert gains > 0


def test_a_root_loses_the_third_but_keeps_what_half_the_budget_reaches():
    """Twice the budget reaches a far crowd. A trail of cheap edges leads Prim's algorithm from a near one."""
    graph = nx.Graph()
    graph.add_weighted_edges_from([("root", "far", 35), ("root", "near", 10)])
    nx.add_star(graph, ["far", *range(100, 140)], weight=0)
    nx.add_star(graph, ["near", *range(200, 206)], weight=0)
    nx.add_path(graph, ["root", *range(15)], weight=5)
    result = solve_budget(graph, 20, root="root")
    assert ("near" in result.tree, len(result.tree), result.cost) == (True, 10, 20)
    assert result.upper_bound > 3 * len(result.tree)


def test_the_search_fits_more_in_and_repeats_itself():
    graph = clumps(21, 11)
    root = next(iter(graph))
    plain, first, second = (solve_budget(graph, 45, root=root, improve=on) for on in (False, True, True))
    assert len(plain.tree) < len(first.tree) == sum(cost <= 45 for cost in optima(graph, root))
    assert list(first.tree.edges) == list(second.tree.edges)
    timeline = Timeline.from_json(first.solution.timeline.to_json())
    assert [outcome.kind for outcome in timeline.outcomes] == ["answer", "budget", "improved-budget"]


def test_the_search_can_be_cancelled():
    def cancel(stage):
        if stage.endswith(": local search"):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve_budget(weighted_grid(1, 6), 200, improve=True, progress=cancel)


def test_a_bad_root_is_named():
    with pytest.raises(InputError, match="The root 9 is not a vertex"):
        solve_budget(nx.path_graph(3), 1, root=9)
