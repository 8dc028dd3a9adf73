"""What the page needs in order to lay out a graph that has no coordinates.

Sets grow mostly along the cheapest spanning tree, so the drawing is built around that tree.
"""

from __future__ import annotations

from bisect import bisect_left
from heapq import nsmallest
from typing import Any

from kmst.core.graphs.instance import Instance
from kmst.core.search.spanning import Prim


def skeleton(instance: Instance) -> dict[str, Any]:
    """The cheapest spanning forest and the cheapest other edges, as assets/layout/layout.js takes them.

    Each edge is [u, v, rank], cheapest first. Its rank is the share of the forest's edges that cost less:
    only the order of the costs counts, so none is too large.
    """
    costs, prim = instance.costs, Prim(instance)
    forest = {edge for part in instance.components() for edge in prim.span(part)}
    tree = sorted(sorted(forest), key=costs.__getitem__)
    outside = (edge for edge in range(len(costs)) if edge not in forest)
    others = nsmallest(max(2 * instance.n, 40), outside, key=costs.__getitem__)
    tree_costs = [costs[edge] for edge in tree]

    def ranked(edge: int) -> list[float]:
        return [*instance.pair(edge), round(bisect_left(tree_costs, costs[edge]) / len(tree), 4)]

    return {
        "n": instance.n,
        "tree": [ranked(edge) for edge in tree],
        "others": [ranked(edge) for edge in others],
        "equal_costs": all(cost == costs[0] for cost in costs),
        "every_edge": len(tree) + len(others) == len(costs),
    }
