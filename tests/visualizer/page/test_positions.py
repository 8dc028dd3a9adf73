from itertools import combinations
from math import dist
from random import Random

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist
from scipy.stats import spearmanr

from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.progress import quiet
from kmst.visualizer.page import gallery, payloads
from kmst.visualizer.page.positions import layout

pytestmark = pytest.mark.filterwarnings("error")


def priced(graph, costs):
    graph = nx.convert_node_labels_to_integers(graph)
    nx.set_edge_attributes(graph, dict(zip(graph.edges, costs, strict=False)), "weight")
    return graph


def random_graph(n, seed):
    return priced(nx.gnm_random_graph(n, 5 * n // 2, seed), Random(seed).sample(range(1, 10 * n), 3 * n))


def drawn(graph):
    """Centred in a 1.7 : 1 pane that has one unit of area for each vertex."""
    points = np.array(layout(StoredGraph.of(graph).instance, quiet))
    points -= (points.min(axis=0) + points.max(axis=0)) / 2
    return points / (np.ptp(points, axis=0) / [1.7, 1]).max() * (len(points) / 1.7) ** 0.5


def crossings(points, edges):
    starts, ends = (points @ [1, 1j])[np.array(edges).T]
    sides = [((end - starts[:, None]) / (ends - starts)[:, None]).imag for end in (starts, ends)]
    parted = sides[0] * sides[1] < -1e-12
    return (parted & parted.T).sum() // 2


def clearance(points, u, v):
    others, along = np.delete(points, [u, v], axis=0) - points[u], points[v] - points[u]
    nearest = np.outer(np.clip(others @ along / (along @ along), 0, 1), along)
    return np.linalg.norm(others - nearest, axis=1).min()


@pytest.fixture(scope="module", params=[(20, 0), (20, 1), (20, 2), (50, 3), (100, 4), (300, 5)], ids=str)
def drawing(request):
    graph = random_graph(*request.param)
    return drawn(graph), nx.minimum_spanning_tree(graph)


def test_vertices_keep_apart(drawing):
    points, _ = drawing
    assert pdist(points).min() > 0.6


def test_the_pane_is_filled_evenly(drawing):
    points, _ = drawing
    width, height = np.ptp(points, axis=0)
    assert width / height == pytest.approx(1.7, abs=0.01)
    shares = np.histogram2d(*points.T, bins=(3, 2))[0] * 6 / len(points)
    assert 0.55 < shares.min() <= shares.max() < 1.55


def test_the_spanning_tree_neither_crosses_itself_nor_grazes_a_vertex(drawing):
    points, tree = drawing
    assert crossings(points, tree.edges) == 0
    assert min(clearance(points, u, v) for u, v in tree.edges) > 0.3


def test_tree_edges_are_short_and_the_cheaper_ones_shorter(drawing):
    points, tree = drawing
    lengths = [dist(points[u], points[v]) for u, v in tree.edges]
    assert np.mean(lengths) < 1.6
    assert spearmanr(lengths, [cost for _, _, cost in tree.edges(data="weight")]).statistic > 0.3


def test_a_layout_depends_on_the_graph_alone():
    first, second = random_graph(20, 0), random_graph(20, 0)
    second.graph["k"] = 7
    assert (drawn(first) == drawn(second)).all()


def test_a_layout_is_seeded_follows_costs_and_keeps_free_neighbours_apart():
    stored = StoredGraph.of(gallery.example("prune-inside-pick"))
    points = payloads.drawing(stored)["positions"]
    assert points == payloads.drawing(stored)["positions"]
    assert min(dist(a, b) for a, b in combinations(points, 2)) > 25
    assert dist(points[15], points[18]) > dist(points[9], points[12]) > dist(points[9], points[10])


def test_a_grid_has_level_rows_and_upright_columns():
    graph = priced(nx.grid_2d_graph(5, 5), [1] * 40)
    points = drawn(graph)
    assert crossings(points, graph.edges) == 0
    for u, v in graph.edges:
        less, more = sorted(abs(points[u] - points[v]))
        assert less < 0.1 * more


@pytest.mark.parametrize("graph", [nx.cycle_graph(12), nx.star_graph(8)], ids=["cycle", "star"])
def test_a_cycle_and_the_leaves_of_a_star_lie_on_an_ellipse(graph):
    points = drawn(priced(graph, [1] * 12))
    radii = np.linalg.norm(points / [1.7, 1], axis=1)[[v for v in graph if graph.degree[v] <= 2]]
    assert radii.min() > 0.97 * radii.max()


def test_a_short_path_is_straight():
    assert np.ptp(drawn(priced(nx.path_graph(6), [1] * 5))[:, 1]) < 0.01


@pytest.mark.parametrize("costs", [[0], [0, 1, 10**150]], ids=["free", "extreme"])
@pytest.mark.parametrize(
    "graph",
    [
        nx.empty_graph(5),
        nx.path_graph(2),
        nx.path_graph(40),
        nx.complete_graph(12),
        nx.disjoint_union(nx.path_graph(2), nx.empty_graph(20)),
        nx.disjoint_union_all([nx.cycle_graph(3), nx.star_graph(5), nx.path_graph(2), nx.empty_graph(2)]),
    ],
    ids=["no edges", "one edge", "long path", "complete", "mostly isolated", "parts"],
)
def test_unusual_graphs_keep_their_vertices_apart(graph, costs):
    assert pdist(drawn(priced(graph, costs * 66))).min() > 0.5


def test_a_single_vertex_has_a_place():
    assert layout(StoredGraph.of(nx.empty_graph(1)).instance, quiet) == [[0, 0]]


def test_progress_is_reported_throughout():
    stages = []
    layout(StoredGraph.of(random_graph(20, 0)).instance, stages.append)
    assert len(stages) > 20
    assert set(stages) == {"laying out the graph"}
