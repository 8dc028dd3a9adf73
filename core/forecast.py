"""Guesses at λ*. They only steer the search, so they need not be right."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import replace
from fractions import Fraction

from kmst.core.graph import Instance
from kmst.core.growth import Run
from kmst.core.kernels import largest_kernel


def first_guess(instance: Instance, k: int) -> Fraction:
    """The least positive cost such that k vertices have an edge that cheap."""
    nearest = sorted(instance.costs[halves[0] >> 1] for halves in instance.halves if halves)
    return Fraction(nearest[k - 1] or min(filter(None, instance.costs), default=1), instance.denominator)


def forecast(high: Run, low: Fraction, low_size: int, k: int) -> Fraction | None:
    """The λ₁ above `low` at which the largest kernel of a sided run is likely to fall below k.

    As λ₁ falls, a kernel loses the sets that go neutral before they are merged. The forest is taken
    to stay as it is; what that gets wrong at `low`, where the size is known, is spread over the way.
    """
    forest, room = high.forest, high.at.value - low
    spent = _spent_after(high, room, k)
    if not spent:
        return None
    falls = sorted(spent)

    def size(last: int) -> int:
        marked = forest.marked.copy()
        for fall in falls[: last + 1]:
            for node in spent[fall]:
                marked[node] = 1
        return largest_kernel(replace(forest, marked=marked))

    error = size(len(falls)) - low_size
    index = bisect_left(range(len(falls) - 1), True, key=lambda i: size(i) - error * falls[i] / room < k)
    return high.at.value - falls[index]


def _spent_after(run: Run, room: Fraction, k: int) -> dict[Fraction, list[int]]:
    """The sets that were merged while active, by how far λ₁ must fall for them to have nothing left then.

    What a set has left is a line in λ₁. Only falls within `room` count, in trees of k or more.
    """
    forest, marked, potentials, duals = run.forest, run.forest.marked, run.potentials, run.duals
    spent: dict[Fraction, list[int]] = {}
    pending = [root for root in forest.roots if forest.sizes[root] >= k]
    for union in pending:
        if union < forest.instance.n:
            continue
        a, b = children = forest.children(union)
        pending += children
        for node in () if marked[a] or marked[b] else children:
            left, slope = run.clock.line(potentials[node] - duals[node])
            rate = slope * run.at.side
            if left * room.denominator < rate * room.numerator:
                spent.setdefault(Fraction(left, rate), []).append(node)
    return spent
