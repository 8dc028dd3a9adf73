"""Seeded problems for the searches that go beyond Garg's tree."""

import random

import networkx as nx

from support.graphs import possible_ks


def weighted_grid(seed, side, most=100):
    return with_costs(nx.grid_2d_graph(side, side), most, seed)


def rooted_problems(graphs):
    """Each graph with every k, first with no root and then with a random one."""
    rng = random.Random(0)
    for graph in graphs:
        root = rng.choice(list(graph))
        yield from ((graph, k, None) for k in possible_ks(graph))
        yield from ((graph, k + 1, root) for k in range(len(nx.node_connected_component(graph, root))))


def with_costs(graph, most, seed=0):
    """The graph on 0 … n − 1, with random costs from 1 to `most`."""
    rng, graph = random.Random(seed), nx.convert_node_labels_to_integers(graph)
    nx.set_edge_attributes(graph, {edge: rng.randint(1, most) for edge in graph.edges}, "weight")
    return graph


def spider(n, length):
    return nx.Graph((v - 1 if (v - 1) % length else 0, v) for v in range(1, n))


# Graphs of about n vertices in which most paths cross a vertex of very high degree.
HUBS = {
    "star": lambda n: with_costs(nx.star_graph(n - 1), 1),
    "star, random costs": lambda n: with_costs(nx.star_graph(n - 1), 1000),
    "two hubs, joined to all": lambda n: with_costs(nx.complete_bipartite_graph(2, n - 2), 1000),
    "legs of 20 edges": lambda n: with_costs(spider(n, 20), 9),
    "preferential attachment": lambda n: with_costs(nx.barabasi_albert_graph(n, 2, seed=0), 1000),
}
