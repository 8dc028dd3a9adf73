"""Step 1, PD(λ₁): active sets raise their duals until each has merged or spent its budget.

An edge's slack is shared between its two halves, as in Hegde, Indyk and Schmidt's "A Nearly-Linear
Time Framework for Graph-Structured Sparsity". A half waits in its set's heap until its share is
paid. Then the edge is tight, or what is left is shared again.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from heapq import heapify, heappop, heappush

from kmst.core.clock import Clock, Lambda, with_enough_precision
from kmst.core.forest import Forest
from kmst.core.graph import Instance

Step = int
"""An event: edge e goes tight (e ≥ 0), or set s goes neutral (~s < 0)."""


@dataclass(frozen=True, eq=False)
class Run:
    """A finished growth. Times and budgets are in the ticks of `clock`."""

    at: Lambda
    clock: Clock
    forest: Forest
    steps: list[Step]
    times: list[int]  # per step
    potentials: list[int]  # per set: its budget at birth

    def time(self, index: int) -> Fraction:
        return self.clock.value(self.times[index])

    def potential(self, node: int) -> Fraction:
        return self.clock.value(self.potentials[node])

    @cached_property
    def duals(self) -> list[int]:
        """Each set's y, which is how long it was active."""
        forest = self.forest
        births, duals = [0] * forest.instance.n, [0] * len(forest)
        for step, time in zip(self.steps, self.times, strict=True):
            if step < 0:
                duals[~step] = time - births[~step]
                continue
            for child in forest.children(len(births)):
                if not forest.marked[child]:
                    duals[child] = time - births[child]
            births.append(time)
        return duals


class Growth:
    """A run in progress. `pop` finds the next event and `apply` carries one out.

    The current sets live in *slots*, one per vertex at the start; a merge keeps the larger set's slot.
    A slot's *age* is how long it has grown, and the y around vertex v add up to its age + lift[v].
    """

    def __init__(self, instance: Instance, at: Lambda, precision: int) -> None:
        n = instance.n
        self.instance, self.at = instance, at
        # A heap entry is a time plus an identity, so ties go to edges first, in input order.
        # Identities: 2·half for a share, 2·half + 1 for a vertex's cursor, first_set + s for set s.
        self._first_set = 4 * len(instance.costs)
        self.clock = clock = Clock(at, instance.denominator, n, self._first_set + 2 * n, precision)
        self.now = 0

        self._slot = list(range(n))  # per vertex
        self._lift = [0] * n  # per vertex
        self._cursor = [0] * n  # per vertex: its halves from here on are not in a heap yet
        self._share: dict[int, int] = {}  # per half: the y around its vertex at which it is paid
        self._members = [[v] for v in range(n)]  # per slot, like the next four
        self._node = list(range(n))  # the set in the slot
        self._idle = [0] * n  # an active slot's age is now − idle
        self._frozen: list[int | None] = [None] * n  # a neutral slot's age; None while active
        half_cost = clock.per_cost >> 1
        self._heaps = [  # keyed by age. Until an edge is looked at, each half's share is half its cost.
            [instance.costs[halves[0] >> 1] * half_cost + 2 * halves[0] + 1] if halves else []
            for halves in instance.halves
        ]

        self._slot_of_set: list[int | None] = list(range(n))  # per set; None unless it is active now
        self._runs_out = [clock.budget] * n  # per set: when its budget would be spent
        self._potentials = [clock.budget] * n
        self._marked = bytearray(2 * n)
        self._merges: list[tuple[int, int]] = []
        self._edges: list[int] = []
        self.steps: list[Step] = []
        self._times: list[int] = []

        # Keyed by time: each active set's set event and the top of its heap, among stale entries.
        # To keep it short, a top that is due after its set's event stays out, and the vertices' own set
        # events, which are all due at once, enter one after another.
        first_spent = clock.budget + self._first_set
        self._queue = [heap[0] for heap in self._heaps if heap and heap[0] < first_spent]
        self._queue += [first_spent] if n else []
        heapify(self._queue)

    def set_of(self, vertex: int) -> int:
        return self._node[self._slot[vertex]]

    def is_active(self, node: int) -> bool:
        return self._slot_of_set[node] is not None

    def members(self, vertex: int) -> list[int]:
        """The vertices of the current set around a vertex."""
        return self._members[self._slot[vertex]]

    def due(self, step: Step) -> int:
        """When an event would happen at present rates. Its set, or an end of its edge, must be active."""
        if step < 0:
            return self._runs_out[~step]
        u, v = self.instance.pair(step)
        slack = self.instance.costs[step] * self.clock.per_cost - self._depth(u) - self._depth(v)
        both = self.is_active(self.set_of(u)) and self.is_active(self.set_of(v))
        return self.now + (self.clock.halve(slack) if both else slack)

    def pop(self, only_now: bool = False) -> Step | None:
        """Move `now` to the next event and take it off the queue, without applying it."""
        queue, heaps, share, cursor = self._queue, self._heaps, self._share, self._cursor
        slot, lift, idle, frozen = self._slot, self._lift, self._idle, self._frozen
        ends, costs, halves = self.instance.ends, self.instance.costs, self.instance.halves
        per_cost, mask, first_set = self.clock.per_cost, self.clock.grain - 1, self._first_set
        while queue and not (only_now and queue[0] > self.now + mask):
            key = heappop(queue)
            identity = key & mask
            if identity >= first_set:
                node = identity - first_set
                if node + 1 < len(slot):
                    heappush(queue, key + 1)
                if self._slot_of_set[node] is None:
                    continue
                self.now = key - identity
                return ~node

            half = identity >> 1
            u = ends[half]
            here = slot[u]
            heap = heaps[here]
            if frozen[here] is not None or not heap or heap[0] + idle[here] != key:
                continue
            age = heappop(heap) - identity
            if identity & 1:
                current = half not in share
                row = halves[u]
                for position in range(cursor[u] + 1, len(row)):
                    following = row[position]
                    if slot[ends[following ^ 1]] != here:
                        cursor[u] = position
                        paid_at = costs[following >> 1] * per_cost >> 1
                        heappush(heap, paid_at - lift[u] + 2 * following + 1)
                        break
            else:
                current = share[half] == age + lift[u]

            v = ends[half ^ 1]
            there = slot[v]
            slack = None
            if current and there != here:
                stopped = frozen[there]
                other_age = key - identity - idle[there] if stopped is None else stopped
                slack = costs[half >> 1] * per_cost - age - lift[u] - other_age - lift[v]
                if slack:
                    theirs = self.clock.halve(slack) if stopped is None else 0
                    share[half] = age + slack - theirs + lift[u]
                    heappush(heap, age + slack - theirs + 2 * half)
                    share[half ^ 1] = other_age + theirs + lift[v]
                    entry = other_age + theirs + 2 * (half ^ 1)
                    heappush(heaps[there], entry)
                    if stopped is None and heaps[there][0] == entry:
                        heappush(queue, entry + idle[there])
            if heap:
                heappush(queue, heap[0] + idle[here])
            if slack == 0:
                self.now = key - identity
                return half >> 1
        return None

    def apply(self, step: Step) -> None:
        """Carry out an event that is due now."""
        self.clock.check(self.now)
        self.steps.append(step)
        self._times.append(self.now)
        if step >= 0:
            self._merge(step)
            return
        slot = self._slot_of_set[~step]
        assert slot is not None
        self._frozen[slot] = self._age(slot)
        self._slot_of_set[~step] = None
        self._marked[~step] = 1

    def result(self) -> Run:
        forest = Forest(self.instance, self._merges, self._edges, self._marked[: len(self._potentials)])
        return Run(self.at, self.clock, forest, self.steps, self._times, self._potentials)

    def _age(self, slot: int) -> int:
        stopped = self._frozen[slot]
        return self.now - self._idle[slot] if stopped is None else stopped

    def _depth(self, vertex: int) -> int:
        return self._age(self._slot[vertex]) + self._lift[vertex]

    def _merge(self, edge: int) -> None:
        now, slot, lift, members = self.now, self._slot, self._lift, self._members
        u, v = self.instance.pair(edge)
        large, small = slot[u], slot[v]
        children = self._node[large], self._node[small]
        budget = 0
        for child in children:
            if self._slot_of_set[child] is not None:
                budget += self._runs_out[child] - now
                self._slot_of_set[child] = None
        if len(members[large]) < len(members[small]):
            large, small = small, large

        age = self._age(large)
        shift = self._age(small) - age
        for vertex in members[small]:
            slot[vertex] = large
            lift[vertex] += shift
        members[large] += members[small]
        heap = self._heaps[large]
        for entry in self._heaps[small]:
            heappush(heap, entry - shift)
        members[small], self._heaps[small] = [], []

        node = self._node[large] = len(self._potentials)
        self._idle[large], self._frozen[large] = now - age, None
        self._slot_of_set.append(large)
        self._potentials.append(budget)
        self._runs_out.append(now + budget)
        self._merges.append(children)
        self._edges.append(edge)
        spent = now + budget + self._first_set + node
        heappush(self._queue, spent)
        if heap and (top := heap[0] + now - age) < spent:
            heappush(self._queue, top)


def grow(instance: Instance, at: Lambda) -> Run:
    """PD(λ₁), in about O(m log n). A tie goes to edges in input order, then to sets, oldest first."""

    def attempt(precision: int) -> Run:
        growth = Growth(instance, at, precision)
        while (step := growth.pop()) is not None:
            growth.apply(step)
        return growth.result()

    return with_enough_precision(attempt)


def linearize(run: Run) -> Run:
    """The same order of events at λ₁ + ε, so that each time's slope is its rate of change with λ₁."""

    def attempt(precision: int) -> Run:
        growth = Growth(run.forest.instance, Lambda(run.at.value, 1), precision)
        for step in run.steps:
            growth.now = growth.due(step)
            growth.apply(step)
        return growth.result()

    return with_enough_precision(attempt)
