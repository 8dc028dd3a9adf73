import copy
import doctest
import json
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

from kmst.core import InputError, solve, solve_budget, solver
from support import ROOT
from support.graphs import example, tie_heavy


def weighted(*edges, kind=nx.Graph):
    graph = kind()
    graph.add_weighted_edges_from(edges)
    return graph


def test_the_examples_in_the_docs_run():
    for result in (
        doctest.testmod(solver),
        doctest.testfile(str(ROOT / "docs/api.md"), module_relative=False, encoding="utf-8"),
    ):
        assert (result.failed, result.attempted > 0) == (0, True)


def test_any_labels_any_weight_name_and_the_graph_is_left_alone():
    a, b, c, d = (1, 2), frozenset("x"), 1, "1"
    graph = nx.Graph([(a, b, {"km": 0.1, "road": "A1"}), (b, c, {"km": Decimal("0.2")}), (c, d, {"km": 9})])
    graph.nodes[a]["town"] = True
    before = copy.deepcopy(graph)
    solution = solve(graph, 3, weight="km")
    assert (set(solution.tree), solution.cost) == ({a, b, c}, Fraction(3, 10))
    assert (solution.tree[a][b]["road"], solution.tree.nodes[a]) == ("A1", {"town": True})
    solution.tree[a][b]["km"] = 7
    assert nx.utils.graphs_equal(graph, before)
    assert json.loads(json.dumps(solution.certificate)) == solution.certificate


def test_one_vertex_and_all_vertices():
    graph = example("case-2")
    one = solve(graph, 1)
    assert (len(one.tree), one.cost, one.lower_bound, one.ratio, one.case) == (1, 0, 0, 1, None)
    assert list(solve(nx.empty_graph(["only"]), 1).tree) == ["only"]
    every, cheapest = solve(graph, 11), nx.minimum_spanning_tree(graph).size("weight")
    assert (nx.is_tree(every.tree), set(every.tree)) == (True, set(graph))
    assert every.lower_bound <= cheapest <= every.cost <= 2 * every.lower_bound
    assert solve(graph, 11, improve=True).cost == cheapest


def test_parallel_edges_loops_isolated_vertices_and_components():
    graph = weighted((0, 1, 9), (0, 1, 2), (1, 1, 0), (1, 2, 3), (5, 6, 0), kind=nx.MultiGraph)
    graph.add_node("alone")
    solution = solve(graph, 3)
    assert sorted(solution.tree.edges(data="weight")) == [(0, 1, 2), (1, 2, 3)]
    assert set(solve(graph, 2).tree) == {5, 6}


def test_missing_costs_are_one():
    assert solve(nx.complete_graph(30), 12).cost == 11
    assert solve(example("case-1"), 4, weight=None).cost == 3


@pytest.mark.parametrize("cost", [-1, float("nan"), float("inf"), "3", None])
def test_a_bad_cost_names_its_edge(cost):
    with pytest.raises(InputError, match=r"^Edge \('b', 'c'\) has [^\n]*$"):
        solve(weighted(("a", "b", 1), ("b", "c", cost)), 2)


@pytest.mark.parametrize(
    ("k", "root", "message"),
    [
        (4, None, "largest possible k is 3"),
        (3, 7, "root's component has 2 vertices"),
        (0, None, "from 1 to 3"),
        (2.5, None, "whole number"),
        (2, "z", "'z' is not a vertex"),
    ],
)
def test_an_impossible_request_names_its_cause(k, root, message):
    with pytest.raises(InputError, match=message):
        solve(weighted((0, 1, 1), (1, 2, 1), (7, 8, 1)), k, root=root)


def test_other_refusals():
    with pytest.raises(InputError, match="no vertices"):
        solve(nx.Graph(), 1)
    with pytest.raises(InputError, match="directed"):
        solve(weighted((0, 1, 1), kind=nx.DiGraph), 2)
    with pytest.raises(InputError, match="negative"):
        solve_budget(example("case-1"), -1)


def test_the_same_input_gives_the_same_output():
    first, second = (solve(tie_heavy(19, 30), 2) for _ in range(2))
    assert (first.certificate, first.timeline.to_json()) == (second.certificate, second.timeline.to_json())
