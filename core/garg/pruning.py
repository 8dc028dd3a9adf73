"""A tree, or a tree with one more edge, from which neutral leaves are deleted one at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from heapq import heapify, heappop, heappush

from kmst.core.garg.forest import Forest


class Pruner:
    """A *neutral leaf* is a marked set that exactly one of the remaining edges leaves."""

    def __init__(self, forest: Forest, marked: bytearray, vertices: Iterable[int], edges: Iterable[int]):
        self.forest = forest
        self._present = bytearray(forest.instance.n)  # in the forest's order, so a set is a stretch
        for vertex in vertices:
            self._present[forest.starts[vertex]] = 1
        self.size = self._present.count(1)

        around: list[int | None] = [None] * len(forest)  # the nearest marked set strictly around each
        for node, (a, b) in forest.downwards():
            around[a] = around[b] = node if marked[node] else around[node]

        self._at: dict[int, list[int]] = defaultdict(list)  # per vertex: its edges, deleted ones too
        self._crossed: dict[int, list[int]] = {}  # per remaining edge: the marked sets that it leaves
        self._leaving: dict[int, set[int]] = defaultdict(set)  # per marked set: the converse
        for edge in edges:
            crossed = self._crossed[edge] = []
            u, v = forest.instance.pair(edge)
            for near, far in ((u, v), (v, u)):
                self._at[near].append(edge)
                outer = near if marked[near] else around[near]
                while outer is not None and not forest.holds(outer, far):
                    crossed.append(outer)
                    self._leaving[outer].add(edge)
                    outer = around[outer]
        self.leaves = {node for node, leaving in self._leaving.items() if len(leaving) == 1}

    @property
    def edges(self) -> list[int]:
        return list(self._crossed)

    def vertices(self, node: int | None = None) -> list[int]:
        """What remains, in all or of one set."""
        start, end = (0, len(self._present)) if node is None else self.forest.span(node)
        found = []
        while (start := self._present.find(1, start, end) + 1) > 0:
            found.append(self.forest.order[start - 1])
        return found

    def count(self, node: int) -> int:
        return self._present.count(1, *self.forest.span(node))

    def stalk(self, leaf: int) -> int:
        """The one edge that leaves a neutral leaf."""
        (edge,) = self._leaving[leaf]
        return edge

    def delete(self, node: int) -> list[int]:
        """Delete a set's vertices, and return the sets that became leaves."""
        fresh = []
        for vertex in self.vertices(node):
            self._present[self.forest.starts[vertex]] = 0
            self.size -= 1
            for edge in self._at[vertex]:
                for outer in self._crossed.pop(edge, ()):
                    self._leaving[outer].remove(edge)
                    if len(self._leaving[outer]) == 1:
                        self.leaves.add(outer)
                        fresh.append(outer)
                    else:
                        self.leaves.discard(outer)
        return fresh

    def prune(self) -> list[int]:
        """Delete neutral leaves until there is none, outer ones first, and return them in that order."""
        heap = [-leaf for leaf in self.leaves]
        heapify(heap)
        deleted = []
        while heap:
            if (leaf := -heappop(heap)) in self.leaves:
                deleted.append(leaf)
                for fresh in self.delete(leaf):
                    heappush(heap, -fresh)
        return deleted
