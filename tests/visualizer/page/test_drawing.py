import networkx as nx
import pytest

from kmst.core import InputError, solve
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.timeline.events import EdgeEvent
from kmst.visualizer import show
from kmst.visualizer.page import gallery, payloads


def test_moats_are_discs_only_where_cost_is_length():
    graph = gallery.example("case-1")
    assert payloads.drawing(StoredGraph.of(graph))["length_per_cost"] == 1
    graph[0][4]["weight"] = 40
    assert payloads.drawing(StoredGraph.of(graph))["length_per_cost"] is None


def test_a_graph_comes_with_its_points_or_with_a_skeleton():
    placed, free = (
        payloads.drawing(StoredGraph.of(gallery.example(name))) for name in ("case-1", "prune-inside-pick")
    )
    assert (len(placed["positions"]), "skeleton" in placed) == (10, False)
    assert (len(free["skeleton"]["tree"]), "positions" in free) == (len(free["labels"]) - 1, False)


@pytest.mark.parametrize(("name", "absorbed", "restored"), [("figure-1", 1, 0), ("figure-2", 4, 2)])
def test_the_figures_show_what_the_gallery_says(name, absorbed, restored):
    graph = gallery.example(name)
    updates = [
        event.kernel
        for event in solve(graph, graph.graph["k"]).timeline.events
        if isinstance(event, EdgeEvent)
    ]
    assert sum(update.pruned is not None for update in updates) == absorbed
    assert sum(len(update.restored) for update in updates) == restored


def test_costs_too_small_for_the_page_are_refused_by_their_digits():
    graph = nx.Graph([(0, 1, {"weight": 1e-320})])
    nx.set_node_attributes(graph, {0: {"x": 0, "y": 0}, 1: {"x": 0, "y": 1}})
    with pytest.raises(InputError, match="limit of 200 digits"):
        show(graph, 2)
