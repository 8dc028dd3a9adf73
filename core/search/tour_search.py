"""Cheaper tours of k vertices. A kick changes which vertices are stops, and then their order is mended."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from operator import attrgetter
from random import Random

from kmst.core.graphs.instance import Instance
from kmst.core.progress import Progress, quiet
from kmst.core.search.circuit import Circuit, walk_around
from kmst.core.search.legs import Legs
from kmst.core.search.spanning import Prim

# Effort is counted and not timed, so that a slow machine finds the same tour. Its unit is a look at a vertex.
EFFORT, EFFORT_PER_STOP = 100_000, 600
EFFORT_PER_PAIR = 40  # of vertices, at most, which spares small graphs
MANY_STOPS, EFFORT_PER_FURTHER_STOP = 600, 150
STEPS_PER_EFFORT = 4  # of a search for a path
EFFORT_PER_REPORT = 5000
STARTS = 8
GRAFTS = 0.35  # the share of kicks that add vertices first, where the others drop some first

Ranking = list[tuple[int, int]]  # a heap of vertices, by what a move was last seen to add to the cost
by_cost = attrgetter("cost")


def improve_stops(
    instance: Instance, stops: Sequence[int], root: int | None, bound: Fraction, progress: Progress = quiet
) -> list[int]:
    """As many stops, in a tour that is no dearer. The search ends early if it reaches the lower `bound`.

    Several starts race: each round shares the same effort among them, and the cheaper half go on.
    """
    search = _Search(instance, len(stops), root, bound, progress)
    given = Circuit(search.legs, stops)
    if len(stops) == 1 or search.is_optimal(given):
        return list(stops)
    field = [search.descend(given.copy())]
    field += map(search.descend, search.other_starts())
    while len(field) > 1:
        share = search.left // ((len(field) - 1).bit_length() + 2) // len(field)
        field = sorted((search.anneal(circuit, share) for circuit in field), key=by_cost)
        del field[(len(field) + 1) // 2 :]
    best = search.anneal(field[0], search.left)
    if best.cost == given.cost:
        return list(stops)
    return best.stops(min(best.after) if root is None else root, len(stops))


class _Search:
    def __init__(
        self, instance: Instance, k: int, root: int | None, bound: Fraction, progress: Progress
    ) -> None:
        self._instance, self._k, self._root, self._progress = instance, k, root, progress
        self.legs, self._random = Legs(instance), Random(0)
        self._floor = bound * instance.denominator // 1
        wanted = EFFORT + EFFORT_PER_STOP * min(k, MANY_STOPS)
        wanted += EFFORT_PER_FURTHER_STOP * max(k - MANY_STOPS, 0)
        self._allowed = min(wanted, EFFORT_PER_PAIR * instance.n**2)
        self._looks, self._next_report = 0, self._allowed
        self._to_add: Ranking = []
        self._to_drop: Ranking = []

    @property
    def left(self) -> int:
        return self._allowed - self._looks - self.legs.steps // STEPS_PER_EFFORT

    def is_optimal(self, circuit: Circuit) -> bool:
        return circuit.cost <= self._floor

    def _look(self, effort: int = 1) -> bool:
        """Count some effort, and say whether any is left."""
        self._looks += effort
        if (left := self.left) <= self._next_report:
            self._next_report = left - EFFORT_PER_REPORT
            self._progress("local search")
        return left > 0

    def other_starts(self) -> Iterator[Circuit]:
        """Walks around trees that Prim's algorithm grows anywhere, for up to a quarter of the effort."""
        instance, k, root = self._instance, self._k, self._root
        parts = [part for part in instance.components() if len(part) >= k and (root is None or root in part)]
        anywhere = [vertex for part in parts for vertex in part]
        for _ in range(STARTS - 1):
            if 4 * self.left < 3 * self._allowed:
                return
            start = self._random.choice(anywhere)
            _, edges = Prim(instance).extend([start], k)
            stops = list(dict.fromkeys(walk_around(map(instance.pair, edges), start)))
            yield Circuit(self.legs, stops if root is None or root in stops else [root, *stops[1:]])

    def descend(self, best: Circuit) -> Circuit:
        """Add stops and drop as many, ever fewer whenever that gains nothing."""
        self._tidy(best)
        extra = self._k // 4
        while extra and self._look():
            self._rank(best)
            trial = best.copy()
            self._grow(trial, self._to_add.copy(), self._k + extra)
            self._trim(trial)
            gained = len(trial) == self._k and trial.cost < best.cost
            best, extra = (trial, extra) if gained else (best, extra // 2)
        return best

    def anneal(self, current: Circuit, effort: int) -> Circuit:
        """The best tour met while kicking. A kick may cost about one leg at first, and nothing at the end."""
        k, best = self._k, current
        end, next_ranking = self.left - effort, self.left
        while not self.is_optimal(best) and self._look(3 + k // 200) and (left := self.left) > end:
            if left <= next_ranking:
                self._rank(current)
                next_ranking = self.left - 20 * k
            trial = current.copy()
            self._kick(trial)
            slack = best.cost * (left - end) * self._random.randrange(200) // (100 * k * effort)
            if len(trial) == k and trial.cost <= current.cost + slack:
                current, best = trial, min(best, trial, key=by_cost)
        return best

    def _kick(self, circuit: Circuit) -> None:
        """Graft a branch on, or cut out stops in a row and grow back. It may fail to end with k stops."""
        random, k = self._random, self._k
        stop = random.choice(list(circuit.after))
        size = random.randint(1, min(2 << random.randrange(5), k - 1))
        if random.random() < GRAFTS and (grafted := self._graft(circuit, stop, size)):
            self._trim(circuit, grafted)
            return
        dropped = [own for own in circuit.stops(stop, size) if own != self._root]
        for own in dropped:
            circuit.drop(own)
        ranking, banned = self._to_add.copy(), set()
        if random.random() < 0.7 and k + size <= self._instance.n:
            banned.update(dropped)
            self._tidy(circuit)
        else:
            self._offer(circuit, ranking, dropped)
        self._grow(circuit, ranking, k + random.randrange(3), banned)
        self._trim(circuit)

    def _graft(self, circuit: Circuit, stop: int, size: int) -> set[int]:
        """Add a vertex that a few random steps from the stop lead to, and others around it."""
        random, instance, vertex = self._random, self._instance, stop
        for _ in range(6):
            cheapest = instance.halves[vertex][: 4 << random.randrange(6)]
            vertex = instance.ends[random.choice(cheapest) ^ 1]
            if vertex in circuit.after:
                stop = vertex
            elif random.randrange(3):
                break
        if vertex in circuit.after:
            return set()
        _, place = circuit.best_place(vertex) or (0, stop)
        circuit.add(vertex, place)
        ranking: Ranking = []
        self._offer(circuit, ranking, self._near(vertex))
        return {vertex, *self._grow(circuit, ranking, self._k + size)}

    def _rank(self, circuit: Circuit) -> None:
        """Rank the moves afresh. Kicks share the rankings for a while, and check each entry they use."""
        self._to_drop = sorted((-circuit.saving(stop), stop) for stop in circuit.after)
        self._to_add = []
        self._offer(circuit, self._to_add, dict.fromkeys(v for u in circuit.after for v in self._near(u)))
        self._look(len(circuit) // 4)

    def _near(self, vertex: int) -> list[int]:
        return [other for _, other in self.legs.near[vertex]]

    def _offer(self, circuit: Circuit, ranking: Ranking, vertices: Iterable[int]) -> None:
        for vertex in vertices:
            if vertex not in circuit.after and self._look() and (place := circuit.best_place(vertex)):
                heappush(ranking, (place[0], vertex))

    def _grow(self, circuit: Circuit, ranking: Ranking, size: int, banned: Container[int] = ()) -> list[int]:
        """Add the vertex that costs least to add, until there are `size` stops. Returns those added."""
        added = []
        while ranking and len(circuit) < size and self._look():
            listed, vertex = heappop(ranking)
            if vertex in circuit.after or vertex in banned or not (place := circuit.best_place(vertex)):
                continue
            if place[0] > listed:
                heappush(ranking, (place[0], vertex))
            else:
                circuit.add(vertex, place[1])
                added.append(vertex)
                self._offer(circuit, ranking, self._near(vertex))
        return added

    def _trim(self, circuit: Circuit, kept: Container[int] = ()) -> None:
        """Drop the stop that saves most, until there are k. The order is mended before and after."""
        ranking = self._to_drop.copy()

        def offer(stops: Iterable[int]) -> None:
            for stop in stops:
                if stop in circuit.after:
                    heappush(ranking, (-circuit.saving(stop), stop))

        offer(self._tidy(circuit))
        while ranking and len(circuit) > self._k and self._look():
            listed, stop = heappop(ranking)
            if stop not in circuit.after or stop in kept or stop == self._root:
                continue
            if -circuit.saving(stop) > listed:
                offer([stop])
            else:
                beside = circuit.before[stop], circuit.after[stop]
                circuit.drop(stop)
                offer(beside)
        self._tidy(circuit)

    def _tidy(self, circuit: Circuit) -> list[int]:
        """Mend the order. Returns the stops that were looked at."""
        seen = []
        while circuit.untidy and self._look():
            seen.append(circuit.tidy_one())
        return list(dict.fromkeys(seen))
