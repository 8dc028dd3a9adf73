"""What a growth leaves behind: its events, their times and the sets."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from kmst.core.garg.clock import Clock, Lambda, Line
from kmst.core.garg.forest import Forest

Step = int
"""An event: edge e goes tight (e ≥ 0), or set s goes neutral (~s < 0)."""


@dataclass(frozen=True, eq=False)
class Run:
    """Times and budgets are in the ticks of `clock`. Only a `PartialRun` leaves a run unfinished."""

    at: Lambda
    clock: Clock
    forest: Forest
    steps: list[Step]
    times: list[int]  # per step
    potentials: list[int]  # per set: its budget at birth

    def time(self, index: int) -> Fraction:
        return self.clock.value(self.times[index])

    def line(self, index: int) -> Line:
        """Only a run with a side knows its slopes."""
        slope = self.clock.slope(self.times[index]) * self.at.side
        return Line(self.time(index) - slope * self.at.value, slope)

    def potential(self, node: int) -> Fraction:
        return self.clock.value(self.potentials[node])

    @cached_property
    def duals(self) -> list[int]:
        """Each set's y, which is how long it was active."""
        forest, merges = self.forest, iter(self.forest.merges)
        births, duals = [0] * forest.instance.n, [0] * len(forest)
        for step, time in zip(self.steps, self.times, strict=True):
            if step < 0:
                duals[~step] = time - births[~step]
                continue
            for child in next(merges):
                if not forest.marked[child]:
                    duals[child] = time - births[child]
            births.append(time)
        return duals
