"""The cheapest subtree of each size within a tree, by dynamic programming."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from kmst.core.graphs.instance import Instance, Tree


class Table(NamedTuple):
    """The least costs of `first`, `first` + 1, … vertices out of `available`."""

    available: int
    first: int
    costs: list[int]


def hang(instance: Instance, edges: Iterable[int], top: int) -> dict[int, dict[int, int]]:
    """A tree's vertices from the top down, each with its children and their edges."""
    around, ends = defaultdict[int, dict[int, int]](dict), instance.ends
    for edge in edges:
        u, v = ends[2 * edge], ends[2 * edge + 1]
        around[u][v] = around[v][u] = edge
    order = [top]
    for vertex in order:
        for child in around[vertex]:
            del around[child][vertex]
            order.append(child)
    return {vertex: around[vertex] for vertex in order}


class SubtreeTables:
    """For sizes from `least` to `most`, in O(size of the tree × the lesser of `most` and size − `least`).

    The tree is given by its edges and any one vertex, `top`. If `rooted`, each subtree must hold it.
    """

    def __init__(
        self, instance: Instance, edges: Iterable[int], top: int, rooted: bool, least: int, most: int
    ) -> None:
        self._costs = instance.costs
        self._below = below = hang(instance, edges, top)
        order = list(below)
        self._spare = spare = len(order) - least

        # tables[v][j] is for the subtrees that hang from v and use only its first j children.
        self._tables: dict[int, list[Table]] = {}
        alone = Table(1, 1, [0])
        for vertex in reversed(order):
            tables = self._tables[vertex] = [alone]
            for child, edge in below[vertex].items():
                tables.append(self._kept(_combine(tables[-1], self._offer(child, edge), spare, most)))
        self._tops = [top] if rooted else order

    def least_cost(self, size: int) -> tuple[int, int]:
        """In the instance's whole units, with the vertex from which such a subtree hangs."""
        tables = ((self._tables[top][-1], top) for top in self._tops)
        return min(
            (own.costs[size - own.first], top)
            for own, top in tables
            if 0 <= size - own.first < len(own.costs)
        )

    def choose(self, size: int) -> tuple[list[int], list[int]]:
        """The vertices and edges of a cheapest subtree."""
        pending = [(self.least_cost(size)[1], size)]
        edges = []
        for vertex, wanted in pending:
            tables = self._tables[vertex]
            for j, (child, edge) in reversed(list(enumerate(self._below[vertex].items()))):
                offer, before, after = self._offer(child, edge), tables[j], tables[j + 1]
                goal = after.costs[wanted - after.first]
                share = next(
                    share
                    for share, cost in enumerate(offer.costs, offer.first)
                    if 0 <= (rest := wanted - share - before.first) < len(before.costs)
                    and before.costs[rest] + cost == goal
                )
                if share:
                    pending.append((child, share))
                    edges.append(edge)
                wanted -= share
        return [vertex for vertex, _ in pending], edges

    def _kept(self, table: Table) -> Table:
        return table

    def _offer(self, child: int, edge: int) -> Table:
        """What can hang from the parent through this child. Nothing at all, if that many can be spared."""
        available, first, below = self._tables[child][-1]
        cost = self._costs[edge]
        costs = [cost + rest for rest in below]
        return (
            Table(available, 0, [0, *costs]) if available <= self._spare else Table(available, first, costs)
        )


class Subtrees:
    """The subtrees of up to `most` vertices. With a root, only those that hold it count."""

    def __init__(self, instance: Instance, tree: Tree, most: int, root: int | None = None) -> None:
        self._instance = instance
        top = tree.vertices[0] if root is None else root
        self._tables = SubtreeTables(instance, instance.tree_edges(tree), top, root is not None, 1, most)

    def cheapest(self, size: int) -> Tree:
        return self._instance.tree(*self._tables.choose(size))


def _combine(a: Table, b: Table, spare: int, most: int) -> Table:
    """The min-plus convolution, kept to the sizes that leave out at most `spare` and take at most `most`."""
    available, start = a.available + b.available, a.first + b.first
    short, long = (a.costs, b.costs) if len(a.costs) < len(b.costs) else (b.costs, a.costs)
    extra = short[0]
    costs = [extra + cost for cost in long] if extra else long.copy()
    for i in range(1, len(short)):
        extra = short[i]
        costs[i:] = [
            old if old < (new := extra + cost) else new for old, cost in zip(costs[i:], long, strict=False)
        ]
        costs.append(extra + long[-1])
    first = max(start, available - spare)
    return Table(available, first, costs[first - start : most + 1 - start])
