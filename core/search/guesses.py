"""What the exact search guesses from a fractional solution. A poor guess costs only time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from kmst.core.graphs.instance import Instance
from kmst.core.search.branches import Branch, Floats, Network, Values
from kmst.core.search.spanning import Prim
from kmst.core.search.subtrees import SubtreeTables

LEVELS = 1e-6, 0.3  # the vertices that are used more than one of these make a tree to choose from
MOST_SPARE = 400  # vertices of that tree beyond k, since the time to choose grows with them


def appeal(network: Network, typical: float) -> Floats:
    """Per vertex: how cheap its edges are, beside this typical cost of an edge in a good tree."""
    savings = np.maximum(0, 1.5 * typical - network.costs)
    return np.bincount(network.tails, savings, network.n).astype(float)


def branching_vertex(branch: Branch, solution: Values, appeal: Floats) -> int:
    """The most fractional vertex. Without a root yet, one in the thick of the solution, to be the root."""
    network, (y, _, x) = branch.network, solution
    score = appeal / (appeal.max() or 1)
    if branch.rooted:
        score = np.minimum(y, 1 - y) + 1e-4 * score
    else:
        score, used = y * (score + 1e-4), x + x.reshape(-1, 2)[:, ::-1].ravel()
        for _ in range(3):
            score = score + np.bincount(network.tails, used * score[network.heads], network.n) / 2
    return int(np.where(branch.free, score, -np.inf).argmax())


def promising_sets(instance: Instance, branch: Branch, y: Floats, root: int | None) -> Iterator[list[int]]:
    """Connected sets of k vertices: the cheapest within a tree on those that `y` uses, and a few more."""
    prim, k, names = Prim(instance), branch.k, branch.network.names
    top = int(names[y.argmax()]) if root is None else root
    for used in dict.fromkeys(frozenset(names[y > level].tolist()) for level in LEVELS):
        vertices, _ = prim.extend([top], k + min(2 * k, MOST_SPARE), used.__contains__)
        vertices, _ = prim.extend(vertices, min(max(len(vertices), k) + k // 5, k + MOST_SPARE))
        if len(vertices) >= k:
            yield SubtreeTables(instance, prim.span(vertices), top, root is not None, k, k).choose(k)[0]
