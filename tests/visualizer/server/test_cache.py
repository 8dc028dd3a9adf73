"""The cache keeps no more than its capacity, as Python's allocator measures it."""

import gc
import json
import random
import tracemalloc

import networkx as nx
import pytest

from kmst.core.formats.checked_json import CheckedJson
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.progress import quiet
from kmst.visualizer.engine.cache import Cache
from kmst.visualizer.export.downloads import OPERATIONS
from kmst.visualizer.page.workspace import UnknownGraph, Workspace
from support.graphs import example

CAPACITY = 150_000


def path(seed, n=12, name="", label=str, cost=lambda rng: rng.randint(1, 99)):
    rng = random.Random(seed)
    edges = [[v, v + 1, str(cost(rng))] for v in range(n - 1)]
    return {"name": name, "labels": [label(v) for v in range(n)], "edges": edges}


RECURSIVE = StoredGraph.of(example("needs-recursion")).to_json()
LOADS = {
    "plain": lambda i: {"graph": path(i)},
    "names": lambda i: {"graph": path(i, 4, name="🙂" * 10_000)},
    "a name past the capacity": lambda i: {"graph": path(i, 4, name="x" * CAPACITY * (i % 2) * 2)},
    "labels": lambda i: {"graph": path(i, label=lambda v: f"{v}{'🙂' * 490}")},
    "long numbers": lambda i: {"graph": path(i, cost=lambda rng: f"{rng.randrange(10**199)}/{3**400}")},
    "keys": lambda i: {"graph": path(0, 4), "problem": {"kind": "budget", "budget": f"{10**199 + i}/7"}},
    "subproblems": lambda i: {"graph": RECURSIVE | {"name": str(i)}},
    "roots": lambda i: {"graph": path(i // 6, 6), "problem": {"root": i % 6}},
}


def ask(cache, name, request):
    request = CheckedJson(json.loads(json.dumps({"k": 4} | request)), "request")
    return OPERATIONS[name](Workspace(cache, request, quiet))


@pytest.mark.parametrize("load", LOADS.values(), ids=LOADS)
def test_the_memory_that_it_holds_is_within_its_capacity(load):
    tracemalloc.start()
    try:
        cache = Cache(CAPACITY)
        for i in range(12):
            for name in ("draw", "solve", "ledgers"):
                ask(cache, name, load(i))
        weighed = cache._entries.currsize
        gc.collect()
        held = tracemalloc.get_traced_memory()[0]
        del cache
        gc.collect()
        held -= tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert CAPACITY / 10 < held <= weighed <= CAPACITY


def test_the_least_recently_used_goes_first():
    cache, made = Cache(25_000), []
    for key in "abacab":
        cache.get(key, lambda key=key: made.append(key) or key * 10_000)
    assert "".join(made) == "abcb"


def test_a_graph_is_weighed_once_and_outlives_its_answers():
    graph = StoredGraph.of(nx.complete_graph(25)).to_json() | {"name": "x" * 500_000}
    cache = Cache(800_000)
    key = ask(cache, "draw", {"graph": graph})["key"]
    for k in range(2, 12):
        ask(cache, "solve", {"key": key, "k": k})
        assert (key, (k, None)) in cache._entries
    assert (key, (2, None)) not in cache._entries

    other = ask(cache, "draw", {"graph": graph | {"name": "y" * 500_000}})["key"]
    assert set(cache._entries) == {other, (other, "drawing")}
    with pytest.raises(UnknownGraph):
        ask(cache, "solve", {"key": key})
