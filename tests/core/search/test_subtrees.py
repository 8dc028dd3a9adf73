import random

import networkx as nx

from kmst.core.graphs.instance import from_networkx
from kmst.core.search.subtrees import Subtrees, SubtreeTables
from support.graphs import shuffled
from support.reference import optimum


def trees(count):
    """Each with its instance, and with a root as the instance and as the graph name it."""
    for seed in range(count):
        rng = random.Random(seed)
        n = rng.randint(1, 9)
        graph = shuffled([(v, rng.randrange(v), rng.randint(0, 9)) for v in range(1, n)], rng, n)
        instance, root = from_networkx(graph), rng.randrange(n)
        yield graph, instance, None, None
        yield graph, instance, root, instance.labels[root]


def test_every_size_agrees_with_brute_force():
    for graph, instance, root, label in trees(80):
        whole, most = instance.tree(range(instance.n), range(instance.n - 1)), max(1, instance.n - 2)
        subtrees = Subtrees(instance, whole, most, root)
        expected = [optimum(graph, size, label) for size in range(1, most + 1)]
        assert [subtrees.cheapest(size).cost for size in range(1, most + 1)] == expected


def test_tables_for_one_size_choose_a_cheapest_subtree():
    for graph, instance, root, label in trees(80):
        for size in range(1, instance.n + 1):
            tables = SubtreeTables(instance, range(instance.n - 1), root or 0, root is not None, size, size)
            vertices, edges = tables.choose(size)
            tree = nx.Graph(map(instance.pair, edges))
            tree.add_nodes_from(vertices)
            assert len(tree) == len(vertices) == size
            assert nx.is_tree(tree)
            assert root is None or root in tree
            assert sum(instance.costs[edge] for edge in edges) == optimum(graph, size, label)
