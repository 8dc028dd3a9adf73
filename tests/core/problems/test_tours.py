"""Tours: what their legs cost, their roots, and the local search."""

import random
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

from kmst.core import InputError, Timeline, read_graph, solve_tour
from kmst.core.graphs.instance import from_networkx
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.problems.tour import improve_tour, make_tour
from kmst.core.search.circuit import walk_around
from kmst.core.search.legs import Legs
from support import DATA, NO_DATA, data_rows
from support.graphs import clumps, tie_heavy
from support.problems import HUBS, rooted_problems, weighted_grid, with_costs


def leg(graph, u, v):
    return graph[u][v]["weight"] if graph.has_edge(u, v) else nx.dijkstra_path_length(graph, u, v)


def length(graph, stops):
    return sum(leg(graph, u, v) for u, v in pairwise([*stops, stops[0]]))


def test_a_leg_is_its_edge_or_else_a_shortest_path():
    graphs = [make(seed) for seed in range(40) for make in (clumps, lambda seed: tie_heavy(seed, 16))]
    for graph in [*graphs, weighted_grid(0, 6), *(make(45) for make in HUBS.values())]:
        legs, labels = Legs(from_networkx(graph)), list(graph)
        for u, label in enumerate(labels):
            paths = nx.single_source_dijkstra_path_length(graph, label)
            paths |= {other: data["weight"] for other, data in graph[label].items()}
            assert all(cost == paths[labels[v]] and v != u for cost, v in legs.near[u])
            assert {other: legs.costs[u][labels.index(other)] for other in paths} == paths


def test_the_walk_takes_the_last_edge_first():
    edges = [(0, 1), (1, 2), (3, 1), (0, 4)]
    assert walk_around(edges, 0) == [0, 4, 0, 1, 3, 1, 2, 1, 0]
    assert walk_around(edges, 3) == [3, 1, 2, 1, 0, 4, 0, 1, 3]
    assert walk_around([], 7) == [7]


@pytest.mark.parametrize("name", HUBS)
def test_a_leg_takes_few_steps_however_large_the_hub(name):
    graph = HUBS[name](600)
    instance = from_networkx(graph)
    tour, legs = make_tour(find_answer(instance, 450)).outcomes[-1], Legs(instance)
    assert legs.around(tour.vertices) == tour.cost
    assert legs.steps < 15 * 450


def test_the_search_is_never_worse_and_the_bound_holds():
    """Many of these graphs are sparse, disconnected, or break the triangle inequality."""
    gains = 0
    for graph, k, root in rooted_problems(tie_heavy(seed, 6) for seed in range(30)):
        plain, improved = (solve_tour(graph, k, root=root, improve=on) for on in (False, True))
        for tour in (plain, improved):
            assert len(set(tour.vertices)) == len(tour.vertices) == k
            assert root in (None, tour.vertices[0])
            assert tour.cost == length(graph, tour.vertices)
        sets = (own for part in nx.connected_components(graph) for own in combinations(part, k))
        tours = ([own[0], *rest] for own in sets if root in (None, *own) for rest in permutations(own[1:]))
        best = min(length(graph, stops) for stops in tours)
        assert plain.lower_bound == improved.lower_bound <= best <= improved.cost <= plain.cost
        gains += improved.cost < plain.cost
    assert gains > 10


def test_the_search_changes_the_stops():
    """The cheapest tree is a line, which a tour must go along twice. The ring's edges are dearer."""
    graph = nx.Graph([(0, 6, {"weight": 500})])
    nx.add_path(graph, range(6), weight=10)
    nx.add_cycle(graph, range(6, 12), weight=12)
    plain, improved = solve_tour(graph, 6), solve_tour(graph, 6, improve=True)
    assert (plain.cost, improved.cost, sorted(improved.vertices)) == (100, 72, [*range(6, 12)])
    assert solve_tour(graph, 6, root=3, improve=True).cost == 100
    timeline = Timeline.from_json(improved.solution.timeline.to_json())
    assert [outcome.kind for outcome in timeline.outcomes] == ["answer", "walk", "tour", "improved-tour"]


def test_the_search_repeats_itself_at_any_scale_of_costs():
    graph = weighted_grid(3, 5)
    random.seed(1)
    first = solve_tour(graph, 14, root=0, improve=True)
    random.seed(2)
    assert solve_tour(graph, 14, root=0, improve=True).vertices == first.vertices
    huge = solve_tour(graph, 14, lambda _u, _v, data: data["weight"] * 10**320, root=0, improve=True)
    assert Fraction(huge.cost, 10**320) == length(graph, huge.vertices) < solve_tour(graph, 14, root=0).cost


def test_the_search_reports_all_along_and_can_be_cancelled():
    tour, reports = make_tour(find_answer(from_networkx(with_costs(nx.complete_graph(40), 99)), 20)), []

    def cancel(stage):
        reports.append(stage)
        if len(reports) == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        improve_tour(tour, cancel)
    assert reports == ["local search"] * 3


def test_a_bad_root_is_named():
    graph = nx.Graph([(0, 1), (1, 2), (3, 4)])
    with pytest.raises(InputError, match="The root 'x' is not a vertex"):
        solve_tour(graph, 2, root="x")
    with pytest.raises(InputError, match="The root's component has 2 vertices"):
        solve_tour(graph, 3, root=4)


@pytest.mark.skipif(not data_rows("tours.csv"), reason=NO_DATA)
def test_close_to_the_known_tours():
    for row in data_rows("tours.csv")[:4]:
        tour = solve_tour(read_graph(DATA / row["file"]), int(row["k"]), root=1, improve=True)
        assert tour.cost <= Fraction(103, 100) * int(row["cost"])
