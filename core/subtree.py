"""The cheapest subtree of each size within a tree, by dynamic programming."""

from __future__ import annotations

from collections import defaultdict

from kmst.core.graph import Instance, Tree


class Subtrees:
    """O(size of the tree × `most`). With a root, only the subtrees that hold it count."""

    def __init__(self, instance: Instance, tree: Tree, most: int, root: int | None = None) -> None:
        self._instance = instance
        at = defaultdict(list)
        for edge in instance.tree_edges(tree):
            for end in instance.pair(edge):
                at[end].append(edge)
        order = [tree.vertices[0] if root is None else root]
        self._below: dict[int, list[tuple[int, int]]] = {}  # per vertex: (child, edge)
        for vertex in order:
            others = ((sum(instance.pair(edge)) - vertex, edge) for edge in at[vertex])
            self._below[vertex] = [(other, edge) for other, edge in others if other not in self._below]
            order += (child for child, _ in self._below[vertex])

        # tables[v][j][i]: the least cost of v and i more vertices, using only v's first j children.
        self._tables: dict[int, list[list[int]]] = {}
        for vertex in reversed(order):
            tables = self._tables[vertex] = [[0]]
            for child, edge in self._below[vertex]:
                tables.append(_combine(tables[-1], self._offer(child, edge), most))
        self._tops = order if root is None else [root]

    def costs(self) -> list[int]:
        """Entry i is the least cost of i + 1 vertices, in the instance's whole units."""
        least = self._tables[self._tops[0]][-1].copy()
        for top in self._tops[1:]:
            table = self._tables[top][-1]
            least[: len(table)] = map(min, least, table)
        return least

    def cheapest(self, size: int) -> Tree:
        tops = (top for top in self._tops if len(self._tables[top][-1]) >= size)
        pending = [(min(tops, key=lambda top: self._tables[top][-1][size - 1]), size - 1)]
        edges = []
        for vertex, more in pending:
            tables = self._tables[vertex]
            for j, (child, edge) in reversed(list(enumerate(self._below[vertex]))):
                offer, before = self._offer(child, edge), tables[j]
                shares = range(max(0, more - len(before) + 1), min(more + 1, len(offer)))
                share = next(i for i in shares if before[more - i] + offer[i] == tables[j + 1][more])
                if share:
                    pending.append((child, share - 1))
                    edges.append(edge)
                more -= share
        return self._instance.tree((vertex for vertex, _ in pending), edges)

    def _offer(self, child: int, edge: int) -> list[int]:
        """Entry i is the cost of hanging i vertices from the parent through this child."""
        cost = self._instance.costs[edge]
        return [0, *(cost + below for below in self._tables[child][-1])]


def _combine(a: list[int], b: list[int], most: int) -> list[int]:
    short, long = sorted((a, b), key=len)
    result = long[:most]
    for i, extra in enumerate(short[1:most], 1):
        shifted = [extra + cost for cost in long[: most - i]]
        result[i:] = [*map(min, result[i:], shifted), *shifted[len(result) - i :]]
    return result
