"""Guesses at λ*. They only steer the search, so they need not be right."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise
from math import ceil
from statistics import median_high

from kmst.core.garg.clock import Lambda, Line
from kmst.core.garg.kernels import largest_kernel
from kmst.core.garg.partial_run import PartialRun
from kmst.core.garg.run import Run
from kmst.core.graphs.instance import Instance

MANY = 100  # vertices


def first_guess(instance: Instance, k: int) -> Fraction:
    """The least positive cost such that k vertices have an edge that cheap."""
    nearest = sorted(instance.costs[half >> 1] for half in instance.rows.first if half >= 0)
    return Fraction(nearest[k - 1] or min(filter(None, instance.costs), default=1), instance.denominator)


def forecast(low: PartialRun, high: PartialRun, k: int) -> Fraction | None:
    """Where between a small sided run and a large one the size is likely to reach k."""
    return _interpolated(low, high, k) or _by_budgets(low, high, k) or _by_rivals(low.run, high.run)


def _interpolated(low: PartialRun, high: PartialRun, k: int) -> Fraction | None:
    """Across a wide bracket, a large kernel grows in so many small steps that a straight line will do."""
    left, right = low.at.value, high.at.value
    if high.size - k <= MANY or not 0 < 8 * left < 7 * right:
        return None
    # Aim a little high, since the other forecasts work from the large run. Keep the denominator short.
    share = Fraction(ceil(256 * Fraction(k + MANY // 4 - low.size, high.size - low.size)), 256)
    return left + share * (right - left) if share < 1 else None


def _by_budgets(low: PartialRun, high: PartialRun, k: int) -> Fraction | None:
    """Where case I is likely.

    As λ₁ falls, a kernel loses the sets that go neutral before they are merged. The forest is taken
    to stay as it is; what that gets wrong at `low`, where the size is known, is spread over the way.
    """
    forest, room = high.run.forest, high.at.value - low.at.value
    spent = _spent_after(high.run, room, k)
    if not spent:
        return None
    falls = sorted(spent)

    def size(last: int) -> int:
        marked = forest.marked.copy()
        for fall in falls[: last + 1]:
            for node in spent[fall]:
                marked[node] = 1
        return largest_kernel(forest, marked)

    error = size(len(falls)) - low.size
    index = bisect_left(range(len(falls) - 1), True, key=lambda i: size(i) - error * falls[i] / room < k)
    return high.at.value - falls[index]


def _by_rivals(low: Run, high: Run) -> Fraction | None:
    """Where case II is likely: two edges cross that are close in time, and each in one run only."""

    def own(run: Run, other: Run) -> list[tuple[Fraction, bool, Line]]:
        edges = set(run.forest.edges) - set(other.forest.edges)
        return [(run.time(i), run is high, run.line(i)) for i, step in enumerate(run.steps) if step in edges]

    meets = {
        a.meet(b)
        for (_, a_is_high, a), (_, b_is_high, b) in pairwise(sorted(own(low, high) + own(high, low)))
        if a_is_high != b_is_high and a.slope != b.slope
    }
    inside = [meet for meet in meets if low.at < Lambda(meet) < high.at]
    return median_high(inside) if inside else None


def _spent_after(run: Run, room: Fraction, k: int) -> dict[Fraction, list[int]]:
    """The sets that were merged while active, by how far λ₁ must fall for them to have nothing left then.

    What a set has left is a line in λ₁. Only falls within `room` count, in trees of k or more.
    """
    forest, marked, potentials, duals = run.forest, run.forest.marked, run.potentials, run.duals
    by_left: dict[int, list[int]] = defaultdict(list)  # many sets have the same
    pending = [root for root in forest.roots if forest.sizes[root] >= k]
    n = forest.instance.n
    for union in pending:
        if union < n:
            continue
        a, b = children = forest.merges[union - n]
        pending += children
        for node in () if marked[a] or marked[b] else children:
            by_left[potentials[node] - duals[node]].append(node)
    spent: dict[Fraction, list[int]] = defaultdict(list)
    for ticks, nodes in by_left.items():
        left, slope = run.clock.parts(ticks)
        rate = slope * run.at.side
        if left * room.denominator < rate * room.numerator:
            spent[Fraction(left, rate)] += nodes
    return spent
