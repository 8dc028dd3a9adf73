"""What a tour pays between two stops: the edge's cost, or where there is no edge, a shortest path's."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from typing import TypeVar

from kmst.core.graphs.instance import Instance

T = TypeVar("T")
NEIGHBOURS = 10  # the cheapest legs at each vertex, which are those that a search tries
SETTLE = -1  # in place of an edge's position in its row


class Lazy(dict[int, T]):
    """A table that works out each entry when it is first read."""

    def __init__(self, make: Callable[[int], T]) -> None:
        self._make = make

    def __missing__(self, key: int) -> T:
        value = self[key] = self._make(key)
        return value


class Legs:
    """Only the legs that are asked for are worked out. Both ends must be in one component."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self.steps = 0  # of all the searches for paths
        self.costs = Lazy(self._row)  # costs[u][v]
        self.near = Lazy(self._nearest)  # near[u] lists (cost, v), cheapest first

    def around(self, stops: Sequence[int]) -> int:
        """The cost of a tour. It fills no table, since each leg is needed once."""
        instance, total = self._instance, 0
        for u, v in pairwise((*stops, stops[0])):
            edge = instance.edge_between(u, v)
            total += self._distance(u, v) if edge is None else instance.costs[edge]
        return total

    def _row(self, u: int) -> Lazy[int]:
        def by_path(v: int) -> int:
            cost = self.costs[v][u] = self._distance(u, v)
            return cost

        ends, costs = self._instance.ends, self._instance.costs
        row = Lazy(by_path)
        row.update({ends[half ^ 1]: costs[half >> 1] for half in self._instance.halves[u]})
        return row

    def _nearest(self, u: int) -> list[tuple[int, int]]:
        instance, row = self._instance, self.costs[u]
        found = [instance.ends[half ^ 1] for half in instance.halves[u][:NEIGHBOURS]]
        if len(instance.halves[u]) < instance.n - 1:
            ball = _Ball(instance, u)
            while ball.pending and len(ball.settled) <= NEIGHBOURS and len(ball.distances) < 4 * NEIGHBOURS:
                ball.step()
                self.steps += 1
            for v in ball.settled:
                row.setdefault(v, ball.distances[v])
            found += sorted(ball.distances, key=ball.distances.__getitem__)[1 : NEIGHBOURS + 1]
        return sorted({(row[v], v) for v in found})[:NEIGHBOURS]

    def _distance(self, u: int, v: int) -> int:
        """Search from both ends, a step each in turn, so that they meet at a hub and neither crosses it."""
        if u == v:
            return 0
        ball, other = _Ball(self._instance, u), _Ball(self._instance, v)
        best = None
        while ball.pending and other.pending:
            if best is not None and ball.pending[0][0] + other.pending[0][0] >= 2 * best:
                break
            self.steps += 1
            if (met := ball.step()) in other.distances:
                length = ball.distances[met] + other.distances[met]
                best = length if best is None else min(best, length)
            ball, other = other, ball
        assert best is not None
        return best


class _Ball:
    """Dijkstra's algorithm in steps of O(log n), whatever the degrees.

    A vertex's edges are taken one at a time, each when the ball reaches its middle. So two balls whose
    radii add up to more than a path's length have taken every edge of that path between them.
    """

    def __init__(self, instance: Instance, centre: int) -> None:
        self._halves, self._ends, self._costs = instance.halves, instance.ends, instance.costs
        self.distances = {centre: 0}  # the least found so far
        self.settled: list[int] = []
        self.pending = [(0, centre, SETTLE)]  # twice the radius, a vertex, and which of its edges is due

    def step(self) -> int:
        """Settle a vertex or take an edge. Returns the vertex that this reached."""
        distances, pending = self.distances, self.pending
        twice, vertex, position = heappop(pending)
        row, distance, reached = self._halves[vertex], distances[vertex], vertex
        if position != SETTLE:
            half = row[position]
            reached, length = self._ends[half ^ 1], distance + self._costs[half >> 1]
            if reached not in distances or length < distances[reached]:
                distances[reached] = length
                heappush(pending, (2 * length, reached, SETTLE))
        elif twice == 2 * distance:
            self.settled.append(vertex)
        else:  # a shorter path has settled it since
            return vertex
        if position + 1 < len(row):
            heappush(pending, (2 * distance + self._costs[row[position + 1] >> 1], vertex, position + 1))
        return reached
