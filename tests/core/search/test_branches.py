"""Splitting and reducing a branch lose no tree that they should keep."""

from collections import Counter

import numpy as np
import pytest

from kmst.core.search.branches import Values
from support.arborescences import arborescences, paid, small_branch, values_of

both_kinds = pytest.mark.parametrize("rooted", [False, True], ids=["unrooted", "rooted"])


def undirected(network, arcs):
    ends = network.names[network.tails], network.names[network.heads]
    return frozenset((frozenset(end[arc] for end in ends), network.costs[arc]) for arc in arcs)


def trees(branch):
    return {undirected(branch.network, arcs) for _, arcs in arborescences(branch)} if branch else set()


@both_kinds
def test_a_split_puts_each_tree_on_one_side(rooted):
    proper = 0
    for seed in range(40):
        branch = small_branch(seed, rooted)
        vertex = np.flatnonzero(branch.free)[seed % 3]
        holding, without = trees(branch.holding(vertex)), trees(branch.without(vertex))
        assert holding == {tree for tree in trees(branch) if any(vertex in ends for ends, _ in tree)}
        assert without == trees(branch) - holding
        proper += bool(holding and without)
    assert proper > 20


@both_kinds
def test_connecting_and_compacting_keep_every_tree(rooted):
    fired = Counter()
    for seed in range(150):
        branch = small_branch(seed, rooted).without(seed % 8).without(seed // 8 % 8)
        connected = branch.connected()
        assert trees(connected) == trees(branch)
        if connected is None:
            fired["empty"] += 1
            continue
        compact = connected.compact()
        assert trees(compact) == trees(branch)
        assert compact.vertices.all()
        assert compact.edges.all()
        fired["smaller"] += compact.network.n < branch.vertices.sum()
    assert min(fired["empty"], fired["smaller"]) > 5


@both_kinds
def test_reducing_keeps_every_tree_that_can_pay(rooted):
    fired = Counter()
    for seed in range(200):
        rng, branch = np.random.default_rng(seed), small_branch(seed, rooted)
        network = branch.network
        y, r, x = (rng.choice([0, 0, 0, 0, 1, 2, 3], size) for size in (8, 8, len(network.tails)))
        y[rng.integers(8)] = -rng.integers(9)
        prices, dearest = Values(y * branch.free, r, x), Counter()
        for root, arcs in arborescences(branch):  # a tree must pay from each of its possible roots
            tree = undirected(network, arcs)
            dearest[tree] = max(dearest[tree], paid(branch, prices, values_of(network, root, arcs)))
        slack = min(dearest.values(), default=0) + rng.integers(2)
        reduced = branch.reduced(prices, slack)
        assert {tree for tree, price in dearest.items() if price <= slack} <= trees(reduced) <= set(dearest)
        if dearest:
            lost = branch.arcs & ~reduced.arcs
            between_kept = lost & reduced.vertices[network.tails] & reduced.free[network.heads]
            fired["vertex"] += reduced.vertices.sum() < branch.connected().vertices.sum()
            fired["arc"] += between_kept.any()
            fired["by more than its own price"] += (between_kept & (x + y[network.heads] <= slack)).any()
            fired["required"] += reduced.required.sum() > branch.required.sum()
    assert min(fired.values()) > 5, fired
