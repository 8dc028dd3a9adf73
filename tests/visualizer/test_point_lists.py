"""A point list's complete graph is slow to build, so opening and exporting each build it once at most."""

import json

import networkx as nx
import pytest

from kmst.core.formats import parse_graph
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.progress import quiet
from kmst.visualizer.engine.cache import Cache
from kmst.visualizer.export.downloads import export
from kmst.visualizer.page.opening import open_bytes
from kmst.visualizer.page.workspace import Workspace

POINTS = ("x,y\n" + "".join(f"{i * i % 31}.5,{i}\n" for i in range(20))).encode()
PAIRS = 190


@pytest.fixture
def added(monkeypatch):
    """Every edge that is added to any graph."""
    edges, add_edge = [], nx.Graph.add_edge

    def counted(graph, *ends, **data):
        edges.append(ends)
        add_edge(graph, *ends, **data)

    monkeypatch.setattr(nx.Graph, "add_edge", counted)
    return edges


@pytest.mark.parametrize("k", [None, 5])
def test_opening(added, k):
    view = open_bytes(POINTS, "points.csv", k)["view"]
    assert (len(added), view["k"], "edges" in view["graph"]) == (PAIRS, k, False)


@pytest.mark.parametrize(("what", "edges"), [("graph.json", PAIRS), ("tree.graphml", 4)])
def test_exporting(added, what, edges):
    request = open_bytes(POINTS, "points.csv", 5)["view"] | {"what": what}
    work = Workspace(Cache(), CheckedJson(json.loads(json.dumps(request)), "request"), quiet)
    work.answer()
    added.clear()
    text = export(work)["text"]
    assert len(added) == edges
    original, exported = parse_graph(POINTS), parse_graph(text.encode())
    assert exported.number_of_edges() == edges
    assert all(original.edges[u, v] == data for u, v, data in exported.edges(data=True))
    assert all(original.nodes[v] == data for v, data in exported.nodes(data=True))
