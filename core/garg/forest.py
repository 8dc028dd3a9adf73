"""The laminar family of a run, as a binary merge forest."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from kmst.core.graphs.instance import Instance, Pair


@dataclass(frozen=True, eq=False)
class Forest:
    """Set v < n is vertex v alone. Set n + i is the union made by the i-th edge event."""

    instance: Instance
    merges: list[Pair]  # the two sets that edges[i] joined, in the order of its ends
    edges: list[int]
    marked: bytearray  # per set: it went neutral

    def __len__(self) -> int:
        return self.instance.n + len(self.merges)

    def children(self, node: int) -> Pair:
        return self.merges[node - self.instance.n]

    def edge(self, node: int) -> int:
        return self.edges[node - self.instance.n]

    def downwards(self) -> Iterator[tuple[int, Pair]]:
        """Each union with its children, the last made first."""
        return zip(reversed(range(len(self))), reversed(self.merges), strict=False)

    @cached_property
    def parents(self) -> list[int | None]:
        parents: list[int | None] = [None] * len(self)
        for node, (a, b) in enumerate(self.merges, self.instance.n):
            parents[a] = parents[b] = node
        return parents

    @cached_property
    def roots(self) -> list[int]:
        """The sets that are maximal when the run ends."""
        return [node for node, parent in enumerate(self.parents) if parent is None]

    @cached_property
    def sizes(self) -> list[int]:
        sizes = [1] * self.instance.n
        for a, b in self.merges:
            sizes.append(sizes[a] + sizes[b])
        return sizes

    @cached_property
    def starts(self) -> list[int]:
        """Where each set begins in `order`."""
        starts, sizes = [0] * len(self), self.sizes
        position = 0
        for root in self.roots:
            starts[root] = position
            position += sizes[root]
        for node, (a, b) in self.downwards():
            starts[a], starts[b] = starts[node], starts[node] + sizes[a]
        return starts

    @cached_property
    def order(self) -> list[int]:
        """The vertices, arranged so that every set is one stretch."""
        return sorted(range(self.instance.n), key=self.starts.__getitem__)

    def span(self, node: int) -> Pair:
        return self.starts[node], self.starts[node] + self.sizes[node]

    def members(self, node: int) -> list[int]:
        return self.order[slice(*self.span(node))]

    def holds(self, outer: int, inner: int) -> bool:
        """Whether one set, or vertex, lies in another. A set holds itself. O(1)."""
        return inner <= outer and 0 <= self.starts[inner] - self.starts[outer] < self.sizes[outer]

    def chain(self, node: int) -> list[int]:
        """A set and those around it, from the inside out."""
        chain = [node]
        while (parent := self.parents[chain[-1]]) is not None:
            chain.append(parent)
        return chain

    def tree_edges(self, node: int) -> list[int]:
        return [edge for made, edge in enumerate(self.edges, self.instance.n) if self.holds(node, made)]
