"""Small branches of the exact search, and all their trees by brute force."""

import networkx as nx
import numpy as np

from kmst.core.search.branches import Branch, Network, Values


def small_branch(seed, rooted):
    """Sparse, at times disconnected, and with some edges that cost nothing."""
    rng = np.random.default_rng(seed)
    tails = np.array(nx.gnm_random_graph(8, 8 + seed % 5, seed).edges).ravel()
    costs = np.repeat(rng.integers(0, 10, len(tails) // 2), 2).astype(float)
    branch = Branch.whole(Network(np.arange(8), tails, costs), int(rng.integers(3, 6)))
    return branch.holding(int(tails[0])) if rooted else branch


def arborescences(branch):
    """Each as its root and its arcs."""
    tails, heads = branch.network.tails.tolist(), branch.network.heads.tolist()
    arcs, required = np.flatnonzero(branch.arcs).tolist(), set(np.flatnonzero(branch.required).tolist())
    found = {(root, frozenset()) for root in np.flatnonzero(branch.roots).tolist()}
    for _ in range(branch.k - 1):
        found = {
            (root, used | {arc})
            for root, used in found
            for held in [{root, *(heads[arc] for arc in used)}]
            for arc in arcs
            if tails[arc] in held and heads[arc] not in held
        }
    return {(root, used) for root, used in found if required <= {root, *(heads[arc] for arc in used)}}


def values_of(network, root, arcs):
    y, r, x = np.zeros(network.n), np.zeros(network.n), np.zeros(len(network.tails))
    r[root] = x[list(arcs)] = y[[root, *network.heads[list(arcs)]]] = 1
    return Values(y, r, x)


def paid(branch, prices, values):
    """What a tree pays, as `Branch.reduced` defines it."""
    allowed = branch.free, branch.roots, branch.arcs
    return sum(
        (price * value - np.minimum(price, 0))[mask].sum()
        for price, value, mask in zip(prices, values, allowed, strict=True)
    )
