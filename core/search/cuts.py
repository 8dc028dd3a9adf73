"""Finds the sets that a solution of the relaxation does not reach from its root.

Each vertex takes a flow, but one that has been dealt with is a source for the rest. So a flow goes
only a few arcs, and takes less time than a call to SciPy's would to start.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from kmst.core.search.branches import Floats, Network, Values

SLIGHT = 0.002  # a cut that is violated by less is not worth a row
_ZERO = 1e-7


class Cut(NamedTuple):
    """If `target` is in the tree, the root is among `members` or an arc enters them."""

    members: tuple[int, ...]
    target: int


def violated_cuts(
    network: Network, solution: Values, appeal: Floats, tick: Callable[[], None]
) -> Iterator[Cut]:
    """Disjoint cuts. Between equal targets, the one with more `appeal` is taken."""
    flows = _Flows(network, solution)
    vertices = np.array(list(flows.into), np.int64)
    # The order matters: a cut that holds an earlier vertex is wide enough for a later one.
    for vertex in vertices[np.lexsort((-appeal[vertices], -solution.y[vertices].round(5)))].tolist():
        tick()
        members = flows.draw(vertex, solution.y[vertex] - SLIGHT)
        if members:
            yield Cut(tuple(sorted(members)), vertex)
        for settled in members or [vertex]:
            flows.supply[settled] = inf


class _Flows:
    """What is left of each vertex's `supply`, and of the capacity `into[v][u]` of the arc from u to v."""

    def __init__(self, network: Network, solution: Values) -> None:
        self.supply: list[float] = solution.r.tolist()
        self.into = into = defaultdict[int, dict[int, float]](dict)
        used = solution.x > _ZERO
        arcs = network.tails[used].tolist(), network.heads[used].tolist(), solution.x[used].tolist()
        for tail, head, capacity in zip(*arcs, strict=True):
            into[head][tail] = capacity
            into[tail].setdefault(head, 0.0)

        # A cut with a leaf follows from the cut without it, which is stronger.
        leaves = [vertex for vertex, neighbours in into.items() if len(neighbours) == 1]
        for leaf in leaves:
            for neighbour in into.pop(leaf):
                self.supply[neighbour] += into[neighbour].pop(leaf)
                if len(into[neighbour]) == 1:
                    leaves.append(neighbour)

    def draw(self, sink: int, amount: float) -> list[int]:
        """Send this much to `sink`. If that fails, returns the vertices that can still reach it."""
        into, supply = self.into, self.supply
        while amount > _ZERO:
            source, onward = self._nearest_source(sink)
            if source is None:
                return list(onward)
            path = [source]
            while path[-1] != sink:
                path.append(onward[path[-1]])
            sent = min(amount, supply[source], *(into[head][tail] for tail, head in pairwise(path)))
            amount -= sent
            supply[source] -= sent
            for tail, head in pairwise(path):
                into[head][tail] -= sent
                into[tail][head] += sent
        return []

    def _nearest_source(self, sink: int) -> tuple[int | None, dict[int, int]]:
        """With the next step towards `sink` from each vertex that was seen."""
        onward, queue = {sink: sink}, [sink]
        for head in queue:
            if self.supply[head] > _ZERO:
                return head, onward
            for tail, capacity in self.into[head].items():
                if capacity > _ZERO and tail not in onward:
                    onward[tail] = head
                    queue.append(tail)
        return None, onward
