"""Trees that a reader makes: on vertices of their choice, or greedily from a start of their choice."""

from __future__ import annotations

from collections.abc import Collection

from kmst.core.graphs.instance import Instance, Tree
from kmst.core.search.spanning import Prim


def join(instance: Instance, vertices: Collection[int]) -> Tree:
    """The cheapest way to join these vertices by edges among them. It is a forest if they fall apart."""
    prim, left, edges = Prim(instance), set(vertices), []
    while left:
        reached, added = prim.extend([min(left)], len(left), left.__contains__)
        left.difference_update(reached)
        edges += added
    return instance.tree(set(vertices), edges)


def greedy(instance: Instance, start: int, k: int) -> Tree:
    """Prim's algorithm, stopped at k vertices or when no more are in reach."""
    return instance.tree(*Prim(instance).extend([start], k))
