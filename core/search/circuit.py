"""A tour that can be changed a little at a time: stops added and dropped, 2-opt, and Or-opt."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from copy import copy
from itertools import pairwise
from typing import TypeVar

from kmst.core.search.legs import Legs

V = TypeVar("V", bound=int)
Links = dict[int, int]
LONGEST_MOVED = 3  # stops in a row that Or-opt moves


def walk_around(edges: Iterable[tuple[V, V]], start: V) -> list[V]:
    """From `start` along each edge of a tree and back."""
    unwalked = defaultdict(list)
    for u, v in edges:
        unwalked[u].append(v)
        unwalked[v].append(u)
    walk, path = [start], [start]
    while path:
        if not unwalked[path[-1]]:
            path.pop()
            walk += path[-1:]
        elif [onward := unwalked[path[-1]].pop()] != path[-2:-1]:
            path.append(onward)
            walk.append(onward)
    return walk


class Circuit:
    """The stops as a ring of links. `untidy` holds those whose legs changed since the last look."""

    def __init__(self, legs: Legs, stops: Sequence[int]) -> None:
        self._costs, self._near = legs.costs, legs.near
        self.after: Links = dict(pairwise((*stops, stops[0])))
        self.before: Links = {v: u for u, v in self.after.items()}
        self.cost = legs.around(stops)
        self.untidy = dict.fromkeys(stops)

    def __len__(self) -> int:
        return len(self.after)

    def copy(self) -> Circuit:
        other = copy(self)
        other.after, other.before, other.untidy = self.after.copy(), self.before.copy(), self.untidy.copy()
        return other

    def stops(self, first: int, count: int) -> list[int]:
        stops = [first]
        while len(stops) < count:
            stops.append(self.after[stops[-1]])
        return stops

    def saving(self, stop: int) -> int:
        """What dropping it would save."""
        a, b, row = self.before[stop], self.after[stop], self._costs[stop]
        return row[a] + row[b] - self._costs[a][b]

    def best_place(self, vertex: int) -> tuple[int, int] | None:
        """The least cost of adding the vertex beside a stop near it, and the stop that it then follows."""
        after, before, costs, row = self.after, self.before, self._costs, self._costs[vertex]
        best = None
        for cost, stop in self._near[vertex]:
            if stop in after:
                own, a, b = costs[stop], before[stop], after[stop]
                ahead, behind = cost + row[b] - own[b], cost + row[a] - own[a]
                place = (ahead, stop) if ahead <= behind else (behind, a)
                if best is None or place < best:
                    best = place
        return best

    def add(self, vertex: int, a: int) -> None:
        """Make the vertex the stop after a."""
        b = self.after[a]
        self._link(a, vertex)
        self._link(vertex, b)
        self.cost += self.saving(vertex)

    def drop(self, stop: int) -> None:
        self.cost -= self.saving(stop)
        self._link(self.before.pop(stop), self.after.pop(stop))

    def _link(self, a: int, b: int) -> None:
        self.after[a], self.before[b] = b, a
        self.untidy[a] = self.untidy[b] = None

    def tidy_one(self) -> int:
        """Look at an untidy stop, make the first move there that saves anything, and return the stop."""
        stop, _ = self.untidy.popitem()
        if stop in self.after:
            for ahead, behind in ((self.after, self.before), (self.before, self.after)):
                if self._two_opt(stop, ahead, behind) or self._or_opt(stop, ahead, behind):
                    break
        return stop

    def _two_opt(self, a: int, ahead: Links, behind: Links) -> bool:
        """Replace the legs a–b and c–d by a–c and b–d."""
        costs, b = self._costs, ahead[a]
        ab = costs[a][b]
        for ac, c in self._near[a]:
            if ac >= ab:
                break
            if c in ahead and (gain := ab + costs[c][(d := ahead[c])] - ac - costs[b][d]) > 0:
                # Either b … c or d … a is turned round: whichever a walk along both finishes first.
                x, y = b, d
                while x != c and y != a:
                    x, y = ahead[x], ahead[y]
                self._turn(*((a, b, c, d) if x == c else (c, d, a, b)), ahead, behind)
                self.cost -= gain
                return True
        return False

    def _turn(self, a: int, b: int, c: int, d: int, ahead: Links, behind: Links) -> None:
        """Make a, b … c, d into a, c … b, d."""
        stop = b
        while stop != d:
            onward = ahead[stop]
            ahead[stop], behind[stop] = behind[stop], onward
            stop = onward
        ahead[a], behind[c], ahead[b], behind[d] = c, a, d, b
        self.untidy.update(dict.fromkeys((a, b, c, d)))

    def _or_opt(self, first: int, ahead: Links, behind: Links) -> bool:
        """Move a few stops in a row, from `first` on, into a leg c–d, with `first` next to c."""
        costs, a, last = self._costs, behind[first], first
        row, moved = costs[a], [first]
        while len(moved) <= LONGEST_MOVED and (b := ahead[last]) != a:
            from_last = costs[last]
            saving = row[first] + from_last[b] - row[b]
            for cost, c in self._near[first]:
                if cost >= saving:
                    break
                if c in ahead and c not in moved:
                    for d in (ahead[c], behind[c]):
                        if d not in moved and cost + from_last[d] - costs[c][d] < saving:
                            self._move(moved, c, d)
                            return True
            moved.append(last := b)
        return False

    def _move(self, moved: list[int], c: int, d: int) -> None:
        for stop in moved:
            self.drop(stop)
        a, in_order = (c, moved) if self.after[c] == d else (d, moved[::-1])
        for stop in in_order:
            self.add(stop, a)
            a = stop
