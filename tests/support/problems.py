"""Seeded problems for the searches that go beyond Garg's tree."""

import random

import networkx as nx

from support.graphs import possible_ks


def weighted_grid(seed, side, most=100):
    rng = random.Random(seed)
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    nx.set_edge_attributes(graph, {edge: rng.randint(1, most) for edge in graph.edges}, "weight")
    return graph


def rooted_problems(graphs):
    """Each graph with every k, first with no root and then with a random one."""
    rng = random.Random(0)
    for graph in graphs:
        root = rng.choice(list(graph))
        yield from ((graph, k, None) for k in possible_ks(graph))
        yield from ((graph, k + 1, root) for k in range(len(nx.node_connected_component(graph, root))))
