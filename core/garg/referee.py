"""Growth with every tie laid open: which events may come next, and runs that choose among them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from itertools import chain
from typing import TypeVar

from kmst.core.garg.clock import Lambda, with_enough_precision
from kmst.core.garg.growth import Growth
from kmst.core.garg.run import Run, Step
from kmst.core.graphs.instance import Instance

T = TypeVar("T")


Span = tuple[Step, int, int]
"""An event was free to go next from one position in the run to another, both included."""


class Referee:
    """A run at a plain λ₁ whose caller chooses each event from `legal`, which is empty at the end."""

    def __init__(
        self, instance: Instance, value: Fraction, precision: int, merges: Sequence[int] = ()
    ) -> None:
        """The run begins with these `merges`, unrefereed."""
        self.growth = Growth(instance, Lambda(value), precision)
        self.growth.follow(merges)
        self.legal: dict[Step, int] = {}  # each with the position since which it has been legal
        self.spans: list[Span] = []
        self._seen = bytearray(len(instance.costs))  # tight edges stay tight, so the heaps need not hold them
        self._tight: dict[int, list[int]] = defaultdict(list)  # per current set: those that touch it
        self._by_default: list[tuple[bool, int, Step]] = []
        self._collect()

    def default(self) -> Step:
        """The choice of a plain run: edges in input order, then sets, oldest first."""
        while self._by_default[0][2] not in self.legal:
            heappop(self._by_default)
        return self._by_default[0][2]

    def is_touched(self, node: int) -> bool:
        """Whether a tight edge leaves a current set."""
        pairs = map(self.growth.instance.pair, self._tight[node])
        return any(self.growth.set_of(u) != self.growth.set_of(v) for u, v in pairs)

    def let_go(self) -> Growth:
        """A copy of the run so far, which needs no referee."""
        return self.growth.copy({*self.legal, *chain.from_iterable(self._tight.values())})

    def step_of(self, vertices: Sequence[int]) -> Step | None:
        """The event of the edge between two vertices, if there is one, or of the set around one vertex."""
        if len(vertices) == 2:
            return self.growth.instance.edge_between(*vertices)
        return ~self.growth.set_of(vertices[0])

    def take(self, step: Step) -> None:
        growth, tight = self.growth, self._tight
        position = len(growth.steps)
        self._close(step, position)
        if step < 0:
            growth.apply(step)
            if ~step in tight:
                tight[~step] = self._review(tight[~step])
        else:
            u, v = growth.instance.pair(step)
            few, many = growth.set_of(u), growth.set_of(v)
            if len(tight[few]) > len(tight[many]):
                few, many = many, few
            woken = not growth.is_active(many)
            self._close(~few, position)
            self._close(~many, position)
            growth.apply(step)
            # An edge now inside the union is on both lists, so reviewing the shorter one finds it.
            union = self._review(tight.pop(many)) if woken else tight.pop(many)
            union += self._review(tight.pop(few))
            tight[growth.set_of(u)] = union
        self._collect()

    def _review(self, edges: list[int]) -> list[int]:
        """Open or close each tight edge after an event, and return those still between two sets."""
        growth, ends = self.growth, self.growth.instance.ends
        between = []
        for edge in edges:
            a, b = growth.set_of(ends[2 * edge]), growth.set_of(ends[2 * edge + 1])
            if a != b:
                between.append(edge)
            if a != b and (growth.is_active(a) or growth.is_active(b)):
                self._open(edge)
            elif edge in self.legal:
                self._close(edge, len(growth.steps) - 1)
        return between

    def _collect(self) -> None:
        growth = self.growth
        while (step := growth.pop(only_now=bool(self.legal))) is not None:
            if step >= 0:
                if self._seen[step]:
                    continue
                self._seen[step] = 1
                for end in growth.instance.pair(step):
                    self._tight[growth.set_of(end)].append(step)
            self._open(step)

    def _open(self, step: Step) -> None:
        if step not in self.legal:
            self.legal[step] = len(self.growth.steps)
            heappush(self._by_default, (step < 0, abs(step), step))

    def _close(self, step: Step, last: int) -> None:
        if step in self.legal:
            self.spans.append((step, self.legal.pop(step), last))


def refereed(
    instance: Instance, value: Fraction, play: Callable[[Referee], T], merges: Sequence[int] = ()
) -> T:
    """Hand a fresh referee to `play`, and again with a finer clock if that proves necessary."""
    return with_enough_precision(lambda precision: play(Referee(instance, value, precision, merges)))


def spans(run: Run) -> list[Span]:
    """When each event was free to go. PD(λ⁻) and PD(λ⁺) are legal runs at λ, and judged there."""

    def play(referee: Referee) -> list[Span]:
        for position, step in enumerate(run.steps, 1):
            if step not in referee.legal:
                raise AssertionError(f"event {position} is not legal at λ₁ = {run.at.value}")
            referee.take(step)
        return referee.spans

    return refereed(run.forest.instance, run.at.value, play)


def grow_with_spans(instance: Instance, value: Fraction) -> tuple[Run, list[Span]]:
    """`grow` and `spans` in one pass."""

    def play(referee: Referee) -> tuple[Run, list[Span]]:
        while referee.legal:
            referee.take(referee.default())
        return referee.growth.result(), referee.spans

    return refereed(instance, value, play)
