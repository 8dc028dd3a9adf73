"""`weight`, and what is no graph, in every entry point."""

import random
import warnings
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

from kmst.core import CertificateError, InputError, solve, solve_budget, solve_tour, verify
from kmst.visualizer import show

UNIT_PATH = solve(nx.path_graph(4), 3).certificate
ENTRY_POINTS = {
    "solve": lambda graph, **weight: solve(graph, 3, **weight),
    "solve_tour": lambda graph, **weight: solve_tour(graph, 3, **weight).solution,
    "solve_budget": lambda graph, **weight: solve_budget(graph, 4, **weight).solution,
    "show": lambda graph, **weight: show(graph, 3, **weight).solution,
    "verify": lambda graph, **weight: verify(graph, UNIT_PATH, **weight),
}
everywhere = pytest.mark.parametrize("call", ENTRY_POINTS.values(), ids=ENTRY_POINTS)


def path(**attributes):
    graph = nx.Graph()
    nx.add_path(graph, range(4), **attributes)
    return graph


@pytest.mark.parametrize("name", ["solve", "solve_tour", "solve_budget", "show"])
def test_a_function_gives_the_costs(name):
    def weight(u, v, data):
        return data["km"] * (u + v)

    solution = ENTRY_POINTS[name](path(km=1.5), weight=weight)
    assert (solution.cost, list(solution.tree.edges(data="km"))) == (6, [(0, 1, 1.5), (1, 2, 1.5)])
    verify(path(km=1.5), solution.certificate, weight)
    with pytest.raises(CertificateError, match="the tree costs 8"):
        verify(path(km=2), solution.certificate, weight)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_a_function_means_what_it_means_to_networkx(kind):
    def weight(u, v, data):
        edges = data.values() if kind is nx.MultiGraph else [data]
        return min((edge["km"] for edge in edges if edge["open"]), default=None)

    rng, graph = random.Random(0), kind()
    for _ in range(40):
        graph.add_edge(rng.randrange(9), rng.randrange(9), km=rng.randint(1, 99), open=rng.random() < 0.6)
    distances = dict(nx.all_pairs_dijkstra_path_length(graph, weight=weight))
    for root in graph:
        nearest = solve(graph, 2, weight, root=root, exact=True)
        assert nearest.cost == sorted(distances[root].values())[1]
        assert [edge for *_, edge in nearest.tree.edges(data=True)] == [{"km": nearest.cost, "open": True}]


def test_a_function_may_take_parallel_edges_by_key_or_together_and_never_sees_a_loop():
    graph = nx.MultiGraph([(0, 1, {"km": 5}), (0, 1, {"km": 2}), (1, 1, {})])
    for weight, cost, km in [
        (lambda u, v, edges: edges[0]["km"], 5, 5),
        (lambda u, v, edges: edges[1]["km"], 2, 2),
        (lambda u, v, edges: Fraction(sum(edge["km"] for edge in edges.values()), v - u), 7, 5),
    ]:
        solution = solve(graph, 2, weight)
        assert (solution.cost, solution.tree[0][1]) == (cost, {"km": km})


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        (lambda *_: None, "largest possible k is 1"),
        (lambda *_: -1, r"Edge \(0, 1\) has negative cost"),
        (lambda *_: "far", r"Edge \(0, 1\) has cost 'far'"),
        (["km"], "a function or None"),
    ],
)
def test_a_bad_weight_is_refused(weight, message):
    with pytest.raises(InputError, match=message):
        solve(path(), 2, weight)


@everywhere
def test_a_weight_that_no_edge_has_warns_once_at_the_callers_line(call):
    with pytest.warns(UserWarning, match="No edge has 'weight'.* have 'length'. Name") as caught:
        call(path(length=7, colour="red"))
    assert [(own.filename, own.lineno) for own in caught] == [(__file__, call.__code__.co_firstlineno)]


@pytest.mark.parametrize(
    ("graph", "weight", "warns"),
    [
        (path(), "weight", False),
        (path(colour="red", open=True), "weight", False),
        (path(length=7), None, False),
        (nx.compose(path(length=7), nx.Graph([(2, 3, {"weight": 2})])), "weight", False),
        (nx.empty_graph(2), "length", False),
        (path(), "length", True),
        (path(weight=7), "wieght", True),
        (nx.MultiGraph(path(length="7.5")), "weight", True),
    ],
)
def test_only_a_likely_mistake_warns(graph, weight, warns):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        solve(graph, 1, weight)
    assert len(caught) == warns


@everywhere
@pytest.mark.parametrize("thing", [None, 3, "roads.csv", Path("roads.csv"), [(0, 1)], {0: [1]}, nx.Graph])
def test_what_is_no_graph_is_refused(call, thing):
    with pytest.raises(InputError, match=f"must be a NetworkX graph, not {type(thing).__name__}"):
        call(thing)
