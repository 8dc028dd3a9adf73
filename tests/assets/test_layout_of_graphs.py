"""Where assets/layout/ puts the vertices of graphs that have no coordinates."""

import json
import shutil
import subprocess
from itertools import combinations, pairwise
from math import dist
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist
from scipy.stats import spearmanr

from kmst.core.formats.stored_graph import StoredGraph
from kmst.visualizer.page import gallery
from kmst.visualizer.page.skeleton import skeleton
from support.skips import require

pytestmark = pytest.mark.filterwarnings("error")


def priced(graph, costs):
    graph = nx.convert_node_labels_to_integers(graph)
    nx.set_edge_attributes(graph, dict(zip(graph.edges, costs, strict=False)), "weight")
    return graph


def random_graph(n, seed):
    return priced(nx.gnm_random_graph(n, 5 * n // 2, seed), Random(seed).sample(range(1, 10 * n), 3 * n))


def skeleton_of(graph):
    return skeleton(StoredGraph.of(graph).instance)


RANDOM = {
    f"random {n}, seed {seed}": random_graph(n, seed) for seed, n in enumerate([20, 20, 20, 50, 100, 300])
}
SMALL, LARGE = "random 20, seed 0", "random 300, seed 5"
UNUSUAL = {
    f"{name}, {kind}": priced(graph, costs * 66)
    for kind, costs in {"free": [0], "extreme": [0, 1, 10**150]}.items()
    for name, graph in {
        "no edges": nx.empty_graph(5),
        "one edge": nx.path_graph(2),
        "long path": nx.path_graph(40),
        "complete": nx.complete_graph(12),
        "mostly isolated": nx.disjoint_union(nx.path_graph(2), nx.empty_graph(20)),
        "parts": nx.disjoint_union_all(
            [nx.cycle_graph(3), nx.star_graph(5), nx.path_graph(2), nx.empty_graph(2)]
        ),
    }.items()
}
GRAPHS = {
    **RANDOM,
    **UNUSUAL,
    "small, with a k": nx.Graph(random_graph(20, 0), k=7),
    "example": gallery.example("prune-inside-pick"),
    "example again": gallery.example("prune-inside-pick"),
    "grid": priced(nx.grid_2d_graph(5, 5), [1] * 40),
    "large grid": priced(nx.grid_2d_graph(15, 15), [1] * 420),
    "cycle": priced(nx.cycle_graph(12), [1] * 12),
    "star": priced(nx.star_graph(8), [1] * 8),
    "short path": priced(nx.path_graph(6), [1] * 5),
    "single": nx.empty_graph(1),
}
# Runs of layOutGently. With a gain, the clock is a mock that gains so many ms each time it is read.
RUNS = {
    "real clock": {"graph": LARGE},
    "large": {"graph": LARGE, "gain": 2},
    "slow machine": {"graph": SMALL, "gain": 10},
    "instant": {"graph": SMALL, "gain": 0},
    "aborted at once": {"graph": LARGE, "gain": 1, "abort_at_wait": 0},
    "aborted midway": {"graph": LARGE, "gain": 1, "abort_at_wait": 3},
}


@pytest.fixture(scope="module")
def found():
    program = require(
        shutil.which("node"), "Node.js 20 or newer is not on PATH. On Debian: apt-get install nodejs"
    )
    asked = {"skeletons": {name: skeleton_of(graph) for name, graph in GRAPHS.items()}, "runs": RUNS}
    command = [program, Path(__file__).parent / "laid-out.js"]
    done = subprocess.run(command, input=json.dumps(asked), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def positions(found):
    return found["positions"]


@pytest.fixture(scope="module")
def runs(found):
    return found["runs"]


def drawn(positions):
    """Centred in a 1.7 : 1 pane that has one unit of area for each vertex."""
    points = np.array(positions, dtype=float)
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


@pytest.fixture(scope="module", params=RANDOM)
def drawing(request, positions):
    return drawn(positions[request.param]), nx.minimum_spanning_tree(GRAPHS[request.param])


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


def test_a_layout_depends_on_the_graph_alone(positions):
    assert positions[SMALL] == positions["small, with a k"]


def test_a_layout_is_seeded_follows_costs_and_keeps_free_neighbours_apart(positions):
    points = positions["example"]
    assert points == positions["example again"]
    assert min(dist(a, b) for a, b in combinations(points, 2)) > 25
    assert dist(points[15], points[18]) > dist(points[9], points[12]) > dist(points[9], points[10])


@pytest.mark.parametrize("name", ["grid", "large grid"])
def test_a_grid_has_level_rows_and_upright_columns(positions, name):
    graph, points = GRAPHS[name], drawn(positions[name])
    assert crossings(points, graph.edges) == 0
    for u, v in graph.edges:
        less, more = sorted(abs(points[u] - points[v]))
        assert less < 0.1 * more


@pytest.mark.parametrize("name", ["cycle", "star"])
def test_a_cycle_and_the_leaves_of_a_star_lie_on_an_ellipse(positions, name):
    graph, points = GRAPHS[name], drawn(positions[name])
    radii = np.linalg.norm(points / [1.7, 1], axis=1)[[v for v in graph if graph.degree[v] <= 2]]
    assert radii.min() > 0.97 * radii.max()


def test_a_short_path_is_straight(positions):
    assert np.ptp(drawn(positions["short path"])[:, 1]) < 0.01


@pytest.mark.parametrize("name", UNUSUAL)
def test_unusual_graphs_keep_their_vertices_apart(positions, name):
    assert pdist(drawn(positions[name])).min() > 0.5


def test_a_single_vertex_has_a_place(positions):
    assert positions["single"] == [[0, 0]]


@pytest.mark.parametrize("name", ["real clock", "large", "slow machine", "instant"])
def test_a_gentle_layout_is_the_same_layout(positions, runs, name):
    assert runs[name]["positions"] == positions[RUNS[name]["graph"]]


@pytest.mark.parametrize("name", ["large", "slow machine"])
def test_progress_is_reported_throughout_but_not_at_first(runs, name):
    reports = runs[name]["reports"]
    assert len(reports) > 20
    assert {report["stage"] for report in reports} == {"laying out the graph"}
    assert 200 < reports[0]["at"] < 300


def test_the_browser_has_its_turn_after_each_slice(runs):
    assert all(30 <= after - before <= 50 for before, after in pairwise([0, *runs["large"]["waits"]]))


def test_work_that_fits_in_one_slice_neither_waits_nor_reports(runs):
    assert (runs["instant"]["waits"], runs["instant"]["reports"]) == ([], [])


@pytest.mark.parametrize("name", ["aborted at once", "aborted midway"])
def test_an_abort_stops_the_work(runs, name):
    assert (runs[name]["error"], len(runs[name]["waits"])) == ("AbortError", RUNS[name]["abort_at_wait"])


def test_a_skeleton_has_the_cheapest_forest_and_the_ranks_of_its_costs():
    graph = nx.empty_graph(6)
    graph.add_weighted_edges_from([(0, 1, 10**400), (0, 2, 10**500), (1, 2, 3), (3, 4, 3), (4, 5, 0)])
    assert skeleton_of(graph) == {
        "n": 6,
        "tree": [[4, 5, 0], [1, 2, 0.25], [3, 4, 0.25], [0, 1, 0.75]],
        "others": [[0, 2, 1]],
        "equal_costs": False,
        "every_edge": True,
    }


def test_a_skeleton_of_a_dense_graph_keeps_only_the_cheapest_other_edges():
    graph = priced(nx.complete_graph(30), Random(0).sample(range(1000), 435))
    kept, tree = skeleton_of(graph), nx.minimum_spanning_tree(graph)
    by_cost = sorted(graph.edges, key=lambda edge: graph.edges[edge]["weight"])
    assert [(u, v) for u, v, _ in kept["tree"]] == [edge for edge in by_cost if edge in tree.edges]
    assert [(u, v) for u, v, _ in kept["others"]] == [edge for edge in by_cost if edge not in tree.edges][:60]
    assert not kept["every_edge"]
