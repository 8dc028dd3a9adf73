"""Seeded graphs that are full of ties."""

import itertools
import random

import networkx as nx

from kmst.core import read_graph
from support import EXAMPLES


def example(name):
    return read_graph(EXAMPLES / f"{name}.json")


def shuffled(edges, rng, n=0):
    edges = list(edges)
    rng.shuffle(edges)
    vertices = sorted({v for u, w, _ in edges for v in (u, w)} | set(range(n)))
    rng.shuffle(vertices)
    graph = nx.Graph()
    graph.add_nodes_from(vertices)
    graph.add_weighted_edges_from(edges)
    return graph


def tie_heavy(seed, most=9):
    """Few distinct costs, zeros among them, and often disconnected."""
    rng = random.Random(seed)
    n = rng.randint(2, most)
    costs = rng.choice([[1], [0, 1], [0, 1, 2, 3, 4], [1, 2, 4, 8, 16], range(30), [0, 0, 3, 10, 11, 40]])
    density = rng.choice([0.25, 0.4, 0.7, 1]) * min(1, 9 / n)
    edges = [(u, v, rng.choice(costs)) for u in range(n) for v in range(u) if rng.random() < density]
    return shuffled(edges, rng, n)


def clumps(seed, most=24):
    """Sparse, with free edges that make sets of very different wealth, so neutral sets nest."""
    rng = random.Random(seed)
    n = rng.randint(most // 2, most)
    pairs = [(v, rng.randint(max(0, v - 3), v - 1)) for v in range(1, n)]
    pairs += [tuple(rng.sample(range(n), 2)) for _ in range(rng.randint(0, 6))]
    step = rng.choice([1, 4])
    return shuffled([(u, v, 0 if rng.random() < 0.4 else rng.randrange(8, 41, step)) for u, v in pairs], rng)


def rival_chains(seed):
    """Heavy clusters joined by rival chains of light vertices, which makes case II common."""
    rng = random.Random(seed)
    edges, hubs, n = [], [], 0
    for _ in range(rng.choice([2, 2, 3])):
        size = rng.randint(3, 4)
        edges += [(n, n + i, rng.choice([0, 0, 1])) for i in range(1, size)]
        hubs.append(n)
        n += size
    for a, b in itertools.pairwise(hubs):
        direct = rng.randint(18, 24)
        edges.append((a, b, direct))
        chain = [a, *range(n, n + rng.randint(1, 3)), b]
        n += len(chain) - 2
        edges += [(u, v, rng.randint(11, 15)) for u, v in itertools.pairwise(chain)]
    return shuffled(edges, rng)


def prune_variation(seed):
    """`prune-inside-pick` with its costs nudged, so that pruning inside the pick stays common."""
    rng = random.Random(seed)
    edges = example("prune-inside-pick").edges(data="weight")
    return shuffled([(u, v, cost and 2 * cost + rng.randint(-3, 3)) for u, v, cost in edges], rng)


def long_bridge(ring=False):
    """Two heavy clusters with six light vertices between them, and in a ring one dear edge as well."""
    graph = nx.Graph()
    for hub in (0, 8):
        nx.add_star(graph, range(hub, hub + 8), weight=0)
    nx.add_path(graph, [0, *range(16, 22), 8], weight=10)
    if ring:
        graph.add_edge(0, 8, weight=40)
    return graph


def possible_ks(graph):
    return range(1, max(map(len, nx.connected_components(graph))) + 1)
