"""A branch of the exact search: the trees that are still in question, each directed away from a root."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, dijkstra

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Network:
    """A part of the graph, numbered from 0. Arcs 2e and 2e + 1 are the two directions of edge e."""

    names: Ints  # each vertex's number in the whole graph, rising
    tails: Ints
    costs: Floats  # per arc

    @property
    def n(self) -> int:
        return len(self.names)

    @cached_property
    def heads(self) -> Ints:
        return self.tails.reshape(-1, 2)[:, ::-1].ravel()


class Values(NamedTuple):
    """A number for each variable. y[v]: v is in the tree. r[v]: v is its root. x[a]: arc a is in it."""

    y: Floats
    r: Floats
    x: Floats


@dataclass(frozen=True, eq=False)
class Branch:
    """The trees on k vertices that start at one of `roots`, use only `arcs`, and hold all of `required`.

    Until a vertex is required, each tree is there once for each of its vertices as the root.
    From then on there is just one root, and it is required.
    """

    network: Network
    k: int
    roots: Mask
    arcs: Mask
    required: Mask

    @classmethod
    def whole(cls, network: Network, k: int) -> Branch:
        everywhere = np.ones(network.n, bool)
        return cls(network, k, everywhere, np.ones(len(network.tails), bool), ~everywhere)

    @cached_property
    def vertices(self) -> Mask:
        """Those that a tree may hold."""
        vertices = self.roots.copy()
        vertices[self.network.heads[self.arcs]] = True
        return vertices

    @property
    def free(self) -> Mask:
        return self.vertices & ~self.required

    @property
    def rooted(self) -> bool:
        return bool(self.required.any())

    @cached_property
    def edges(self) -> Mask:
        return self.arcs[::2] | self.arcs[1::2]

    def holding(self, vertex: int) -> Branch:
        """The trees with this vertex. The first that is required becomes their root."""
        only = np.arange(self.network.n) == vertex
        if self.rooted:
            return replace(self, required=self.required | only)
        arcs = self.arcs & (self.network.heads != vertex)
        return replace(self, roots=self.roots & only, arcs=arcs, required=only)

    def without(self, vertex: int) -> Branch:
        return self._within(np.arange(self.network.n) != vertex)

    def connected(self) -> Branch | None:
        """Without the vertices that are in no connected set of k with a root. None if no tree is left."""
        if not self.roots.any() or self.required.sum() > self.k:
            return None
        matrix = self._matrix(np.ones(len(self.arcs)))
        if self.rooted:
            kept = np.zeros(self.network.n, bool)
            kept[breadth_first_order(matrix, self.roots.argmax(), return_predecessors=False)] = True
        else:
            _, component = connected_components(matrix, directed=False)
            kept = np.bincount(component)[component] >= self.k
        return self._within(kept) if kept.sum() >= self.k and kept[self.required].all() else None

    def reduced(self, prices: Values, slack: float) -> Branch | None:
        """Without the trees that plainly pay more than `slack`, and then connected.

        A tree pays a positive price for using a variable, and the size of a negative one for not using it.
        """
        network = self.network
        y, r, x = (np.maximum(price, 0) for price in prices)
        steps = x + y[network.heads]
        if self.rooted:  # with an arc, a tree pays for a whole path from the root
            reach = dijkstra(self._matrix(steps), indices=self.roots.argmax(), limit=slack)
            left = replace(self, arcs=self.arcs & (reach[network.tails] + steps <= slack))
        else:  # any of its vertices can be a tree's root, so it must be able to pay for each
            starts = r + y
            edges = (starts[network.tails] + steps <= slack).reshape(-1, 2).all(axis=1)
            left = replace(self, arcs=self.arcs & np.repeat(edges, 2))._within(starts <= slack)
        needed = self.free & (-prices.y > slack)
        if needed.any():
            left = left.holding(int(needed.argmax()))
        return replace(left, required=left.required | needed).connected()

    def compact(self) -> Branch:
        """The same trees, on a network of only what they may use. The branch must be connected."""
        network, vertices, kept = self.network, self.vertices, np.repeat(self.edges, 2)
        number = np.cumsum(vertices) - 1
        smaller = Network(network.names[vertices], number[network.tails[kept]], network.costs[kept])
        return Branch(smaller, self.k, self.roots[vertices], self.arcs[kept], self.required[vertices])

    def _within(self, kept: Mask) -> Branch:
        arcs = self.arcs & kept[self.network.tails] & kept[self.network.heads]
        return replace(self, roots=self.roots & kept, arcs=arcs)

    def _matrix(self, lengths: Floats) -> csr_array:
        """The arcs as SciPy's graphs hold them, where a stored 0 is an arc of no length."""
        network = self.network
        ends = network.tails[self.arcs].astype(np.int32), network.heads[self.arcs].astype(np.int32)
        return csr_array((lengths[self.arcs], ends), shape=(network.n, network.n))
