"""What the engine is held against: the plain version, and brute force."""

from collections import Counter
from itertools import combinations

import networkx as nx

from kmst.core import plain


def as_plain(instance):
    edges = {instance.pair(edge): instance.cost(edge) for edge in range(len(instance.costs))}
    return plain.Graph(list(range(instance.n)), edges)


def plain_run(instance, at):
    return plain.grow(as_plain(instance), plain.Number(*at))


def events_of(run):
    """An engine's run as the plain version would list it: each event with its time."""
    forest, clock = run.forest, run.clock
    return [
        (
            forest.instance.pair(step) if step >= 0 else frozenset(forest.members(~step)),
            plain.Number(clock.value(ticks), clock.slope(ticks)),
        )
        for step, ticks in zip(run.steps, run.times, strict=True)
    ]


def loads(run):
    """Each edge's load, summed set by set."""
    forest, total = run.forest, Counter()
    for node, y in enumerate(run.duals):
        members = set(forest.members(node))
        for edge in range(len(forest.instance.costs)):
            if len(members.intersection(forest.instance.pair(edge))) == 1:
                total[edge] += run.clock.value(y)
    return total


def optimum(graph, k, root=None):
    """The cheapest tree on k vertices, by trying every set."""
    edges = sorted(graph.edges(data="weight"), key=lambda edge: edge[2])
    costs = []
    for vertices in combinations(graph, k):
        if root is not None and root not in vertices:
            continue
        part = {vertex: {vertex} for vertex in vertices}
        cost = 0
        for u, v, weight in edges:
            if u in part and v in part and part[u] is not part[v]:
                cost += weight
                part.update(dict.fromkeys(both := part[u] | part[v], both))
        if len(part[vertices[0]]) == k:
            costs.append(cost)
    return min(costs)


def optima(graph, root=None):
    """The optimum for k = 1, 2, … as far as there is a tree."""
    most = max(len(part) for part in nx.connected_components(graph) if root is None or root in part)
    return [optimum(graph, k, root) for k in range(1, most + 1)]


def assert_k_tree(graph, tree, k, cost):
    assert len(tree) == k
    assert nx.is_tree(tree)
    assert sum(graph[u][v]["weight"] for u, v in tree.edges) == cost
