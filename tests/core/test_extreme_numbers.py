"""What kmst writes about costs of any size, it reads back. What others write stays bounded."""

import json
import random
import sys
from fractions import Fraction

import networkx as nx
import pytest

from kmst.core import InputError, Timeline, solve, solve_budget, verify
from kmst.core.formats import load_json
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.formats.stored_graph import StoredGraph

LARGEST, SMALLEST = sys.float_info.max, 5e-324
RANGES = {
    "tiny": [1e-320, 3e-320, SMALLEST, sys.float_info.min],
    "huge": [1e250, 7.7e307, LARGEST],
    "every float": [SMALLEST, 0.1, 3, LARGEST],
    "what a file may hold": [Fraction(1, 10**199), Fraction(7, 3), 10**200 - 1],
}


def graph_of(numbers, seed=0):
    rng, graph = random.Random(seed), nx.complete_graph(7)
    nx.set_edge_attributes(graph, {edge: rng.choice(numbers) for edge in graph.edges}, "weight")
    nx.set_node_attributes(graph, {v: {axis: rng.choice(numbers) for axis in "xy"} for v in graph})
    return graph


def through_text(data):
    return load_json(json.dumps(data))


def assert_reads_back(timeline):
    again = Timeline.from_json(through_text(timeline.to_json()))
    assert (again.traces, again.outcomes) == (timeline.traces, timeline.outcomes)
    assert again.to_json() == timeline.to_json()


@pytest.mark.parametrize("numbers", RANGES.values(), ids=RANGES)
def test_certificates_and_timelines_read_back(numbers):
    for seed in range(6):
        graph = graph_of(numbers, seed)
        solution = solve(graph, 2 + seed, root=seed % 2 or None, improve=True)
        verify(graph, through_text(solution.certificate))
        assert_reads_back(solution.timeline)
    assert_reads_back(solve_budget(graph, numbers[-1]).solution.timeline)


def test_the_smallest_costs_are_exact():
    graph = nx.Graph([(0, 1, {"weight": 1e-320})])
    certificate = solve(graph, 2).certificate
    verify(graph, certificate)
    assert Fraction(certificate["cost"]) == Fraction(1, 10**320)


def test_huge_points_whose_distances_are_the_costs_read_back():
    graph = nx.Graph([(0, 1, {"weight": 1e300})])
    nx.set_node_attributes(graph, {0: {"x": 0, "y": 0}, 1: {"x": 0, "y": 1e300}})
    assert_reads_back(solve(graph, 2).timeline)


@pytest.mark.parametrize(
    ("cost", "digits"), [(1, 200), (1e-320, 520), (10**3900, 4000)], ids=["1", "tiny", "huge"]
)
def test_a_certificate_is_bounded_by_its_graph(cost, digits):
    graph = nx.Graph([(0, 1, {"weight": cost})])
    certificate = solve(graph, 2).certificate
    with pytest.raises(InputError, match=f"lower_bound: .* limit of {digits} digits"):
        verify(graph, certificate | {"lower_bound": "1/" + "7" * (digits + 1)})
    for entry, odd in zip(certificate["subproblems"][0]["sets"], (1, 3), strict=False):
        entry["y"] = f"1/{10 ** (digits - 1) + odd}"
    with pytest.raises(InputError, match="too large a common denominator"):
        verify(graph, certificate)


def test_a_timeline_is_bounded():
    data = solve(nx.path_graph(3), 2).timeline.to_json()
    points = {"points": [["0", "0"], ["0", "1"], ["0", "7" * 201]], "decimals": 0}
    for change, message in [
        ({"traces": [data["traces"][0] | {"budget": "7" * 1001}]}, "limit of 1000 digits"),
        ({"graph": data["graph"] | {"edges": [[0, 1, "7" * 401]]}}, "limit of 400 digits"),
        ({"graph": data["graph"] | {"edges": [[0, v, f"1/{10**300 + v}"] for v in (1, 2)]}}, "limit of 400"),
        ({"graph": data["graph"] | points}, "limit of 200 digits"),
    ]:
        with pytest.raises(InputError, match=message):
            Timeline.from_json(data | change)


def test_a_graph_in_a_request_keeps_the_limits_of_a_file():
    with pytest.raises(InputError, match="limit of 200 digits"):
        StoredGraph.from_json(CheckedJson(StoredGraph.of(graph_of(RANGES["tiny"])).to_json(), "graph"))
