"""Step 1, PD(λ₁): active sets raise their duals until each has merged or spent its budget.

An edge's slack is shared between its two halves, as in Hegde, Indyk and Schmidt's "A Nearly-Linear
Time Framework for Graph-Structured Sparsity". A half waits in its set's heap until its share is
paid. Then the edge is tight, or what is left is shared again.
"""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from heapq import heapify, heappop, heappush

from kmst.core.garg.clock import Clock, Lambda, with_enough_precision
from kmst.core.garg.forest import Forest
from kmst.core.garg.run import Run, Step
from kmst.core.graphs.instance import Instance

STAMPS = 255  # as many as fit in a byte, beside 0
_TABLES = (list, bytearray)


class Growth:
    """A run in progress. `pop` finds the next event and `apply` carries one out.

    The current sets live in *slots*, one per vertex at the start; a merge keeps the larger set's slot.
    A slot's *age* is how long it has grown, and the y around vertex v add up to its age + lift[v].
    """

    def __init__(self, instance: Instance, at: Lambda, precision: int, told: bool = False) -> None:
        """A growth that is `told` its events has no edges in its heaps, and so cannot `pop`."""
        n, costs = instance.n, instance.costs
        self.instance, self.at, self.precision = instance, at, precision
        (first, self._following), self._ends = instance.rows, instance.ends
        if told:
            first = [-1] * n
        # A heap entry is a time plus an identity, so ties go to edges first, in input order.
        # Identities: 256·half + stamp for a share, and first_set + s for set s.
        self._first_set = 2 * len(costs) << 8
        self.clock = clock = Clock(at, instance.denominator, n, self._first_set + 2 * n, precision)
        self._half_cost = half_cost = clock.per_cost >> 1
        self.now = 0
        self.active_sets = n

        # Per edge: the stamp of its latest sharing. At 0 each share is half the cost, and only a vertex's
        # first such half is in a heap. Stamps come round again, which at worst shares an edge early.
        self._stamps = bytearray(len(costs))
        self._slot = list(range(n))  # per vertex, like the next two
        self._next_member = self._slot[:]  # a ring through its set
        self._lift = [0] * n
        self._node = self._slot[:]  # per slot, like the next five: the set in it
        self._size = [1] * n
        self._active = [1] * n
        self._offset = [0] * n  # its age is now − offset while it is active, and offset while it is not
        self._runs_out = [clock.budget] * n  # when its budget would be spent
        self._heaps = [[costs[half >> 1] * half_cost + (half << 8)] if half >= 0 else [] for half in first]

        self._home = self._slot[:]  # per set, like the next two: its slot, which is also one of its vertices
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
        self._queued_singles = 1
        heapify(self._queue)

    def set_of(self, vertex: int) -> int:
        return self._node[self._slot[vertex]]

    def is_active(self, node: int) -> bool:
        slot = self._home[node]
        return self._active[slot] == 1 and self._node[slot] == node

    def members(self, vertex: int) -> list[int]:
        """The vertices of the current set around a vertex."""
        members = [vertex]
        while (following := self._next_member[members[-1]]) != vertex:
            members.append(following)
        return members

    def due(self, step: Step) -> int:
        """When an event would happen at present rates. Its set, or an end of its edge, must be active."""
        if step < 0:
            return self._runs_out[self._home[~step]]
        u, v = self.instance.pair(step)
        slack = self.instance.costs[step] * self.clock.per_cost - self._depth(u) - self._depth(v)
        both = self._active[self._slot[u]] and self._active[self._slot[v]]
        return self.now + (self.clock.halve(slack) if both else slack)

    def pop(self, only_now: bool = False) -> Step | None:
        """Move `now` to the next event and take it off the queue, without applying it."""
        queue, heaps, stamps, ends = self._queue, self._heaps, self._stamps, self._ends
        slot, lift, active, offset = self._slot, self._lift, self._active, self._offset
        costs, per_cost = self.instance.costs, self.clock.per_cost
        mask, first_set = self.clock.grain - 1, self._first_set
        while queue and not (only_now and queue[0] > self.now + mask):
            key = heappop(queue)
            identity = key & mask
            if identity >= first_set:
                node = identity - first_set
                if node + 1 == self._queued_singles < len(slot):
                    self._queued_singles += 1
                    heappush(queue, key + 1)
                if not self.is_active(node):
                    continue
                self.now = key - identity
                return ~node

            half = identity >> 8
            u = ends[half]
            here = slot[u]
            if not active[here] or not (heap := heaps[here]) or heap[0] + offset[here] != key:
                continue
            age = heappop(heap) - identity
            edge, stamp = half >> 1, identity & 255
            if not stamp:
                self._feed(heap, self._following[half])

            slack = None
            if stamp == stamps[edge] and (there := slot[v := ends[half ^ 1]]) != here:
                other_age = key - identity - offset[there] if active[there] else offset[there]
                slack = costs[edge] * per_cost - age - lift[u] - other_age - lift[v]
                if slack:
                    theirs = self.clock.halve(slack) if active[there] else 0
                    stamp = stamps[edge] = stamp % STAMPS + 1
                    heappush(heap, age + slack - theirs + (half << 8 | stamp))
                    entry = other_age + theirs + ((half ^ 1) << 8 | stamp)
                    heappush(heaps[there], entry)
                    if theirs and heaps[there][0] == entry:
                        heappush(queue, entry + offset[there])
            if heap:
                heappush(queue, heap[0] + offset[here])
            if slack == 0:
                self.now = key - identity
                return edge
        return None

    def apply(self, step: Step) -> None:
        """Carry out an event that is due now."""
        self.clock.check(self.now)
        self.steps.append(step)
        self._times.append(self.now)
        if step >= 0:
            self._merge(step)
            return
        slot = self._home[~step]
        self._offset[slot] = self.now - self._offset[slot]
        self._active[slot], self._marked[~step] = 0, 1
        self.active_sets -= 1

    def follow(self, steps: Iterable[Step]) -> None:
        """Take these events, which must be legal in this order. Those passed over stay due."""
        passed: set[Step] = set()
        for step in steps:
            while step not in passed:
                found = self.pop()
                assert found is not None, "a legal event comes up before the run ends"
                passed.add(found)
            passed.remove(step)
            self.apply(step)
        for step in passed:
            self._put_back(step)

    def advance(self, active_sets: int = 0) -> Run:
        """Break ties by default until no more than this many sets are active."""
        while self.active_sets > active_sets and (step := self.pop()) is not None:
            self.apply(step)
            if 0 <= ~step < len(self._slot):
                self._stop_singles(~step + 1, active_sets)
        return self.result()

    def copy(self, passed: Iterable[Step] = ()) -> Growth:
        """A growth that goes on from here by itself. `passed` were popped and not applied."""
        other = copy(self)
        vars(other).update((name, part[:]) for name, part in vars(self).items() if isinstance(part, _TABLES))
        other._heaps = [heap[:] for heap in self._heaps]
        for step in passed:
            other._put_back(step)
        return other

    def result(self) -> Run:
        """The run so far."""
        marked = self._marked[: len(self._potentials)]
        forest = Forest(self.instance, self._merges[:], self._edges[:], marked)
        return Run(self.at, self.clock, forest, self.steps[:], self._times[:], self._potentials[:])

    def _age(self, slot: int) -> int:
        return self.now - self._offset[slot] if self._active[slot] else self._offset[slot]

    def _depth(self, vertex: int) -> int:
        return self._age(self._slot[vertex]) + self._lift[vertex]

    def _stop_singles(self, first: int, active_sets: int) -> None:
        """Once a single vertex goes neutral by default, the others that are due come next, in order."""
        active, nodes = self._active, self._node
        singles = [v for v in range(first, len(nodes)) if active[v] and nodes[v] == v]
        if len(singles) <= self.active_sets - active_sets:
            self._queued_singles = len(nodes)
        del singles[self.active_sets - active_sets :]
        for vertex in singles:
            self._offset[vertex], active[vertex], self._marked[vertex] = self.now, 0, 1
        self.steps += (~vertex for vertex in singles)
        self._times += [self.now] * len(singles)
        self.active_sets -= len(singles)

    def _put_back(self, step: Step) -> None:
        """Undo `pop`. The event is due now, or as soon as one of the edge's ends is active."""
        if step < 0:
            heappush(self._queue, self.now + self._first_set + ~step)
            return
        stamp = self._stamps[step] = self._stamps[step] % STAMPS + 1
        for half in (2 * step, 2 * step + 1):
            slot = self._slot[self._ends[half]]
            heappush(self._heaps[slot], self._age(slot) + (half << 8 | stamp))
            heappush(self._queue, self.now + (half << 8 | stamp))

    def _feed(self, heap: list[int], half: int) -> None:
        """Push a vertex's first half, from this one on, that leaves its set and was never shared."""
        ends, slot, following = self._ends, self._slot, self._following
        vertex = ends[half]
        here = slot[vertex]
        while half >= 0:
            if slot[ends[half ^ 1]] != here and not self._stamps[half >> 1]:
                share = self.instance.costs[half >> 1] * self._half_cost
                heappush(heap, share - self._lift[vertex] + (half << 8))
                return
            half = following[half]

    def _merge(self, edge: int) -> None:
        now, slot, ends, active, runs_out = self.now, self._slot, self._ends, self._active, self._runs_out
        large, small = slot[ends[2 * edge]], slot[ends[2 * edge + 1]]
        self._merges.append((self._node[large], self._node[small]))
        self._edges.append(edge)
        if active[large] and active[small]:
            budget = runs_out[large] + runs_out[small] - 2 * now
            self.active_sets -= 1
        else:
            budget = runs_out[large if active[large] else small] - now
        if self._size[large] < self._size[small]:
            large, small = small, large

        age = self._age(large)
        shift = self._age(small) - age
        ring, lift, vertex = self._next_member, self._lift, small
        while slot[vertex] == small:
            slot[vertex] = large
            lift[vertex] += shift
            vertex = ring[vertex]
        ring[large], ring[small] = ring[small], ring[large]
        self._size[large] += self._size[small]

        heap, stamps, mask = self._heaps[large], self._stamps, self.clock.grain - 1
        for entry in self._heaps[small]:
            identity = entry & mask
            half, stamp = identity >> 8, identity & 255
            if not stamp:
                self._feed(heap, half)
            elif stamp == stamps[half >> 1] and slot[ends[half ^ 1]] != large:
                heappush(heap, entry - shift)
        self._heaps[small].clear()
        if self._size[large] == len(slot):  # no edge is left to leave it
            heap.clear()

        node = self._node[large] = len(self._potentials)
        active[large], active[small] = 1, 0
        self._offset[large], runs_out[large] = now - age, now + budget
        self._home.append(large)
        self._potentials.append(budget)
        spent = now + budget + self._first_set + node
        heappush(self._queue, spent)
        if heap and (top := heap[0] + now - age) < spent:
            heappush(self._queue, top)


def grow(instance: Instance, at: Lambda) -> Run:
    """PD(λ₁), in about O(m log n). A tie goes to edges in input order, then to sets, oldest first."""
    return with_enough_precision(lambda precision: Growth(instance, at, precision).advance())


def linearize(run: Run) -> Run:
    """The same order of events at λ₁ + ε, so that each time's slope is its rate of change with λ₁."""

    def attempt(precision: int) -> Run:
        growth = Growth(run.forest.instance, Lambda(run.at.value, 1), precision, told=True)
        for step in run.steps:
            growth.now = growth.due(step)
            growth.apply(step)
        return growth.result()

    return with_enough_precision(attempt)
