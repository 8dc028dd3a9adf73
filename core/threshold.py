"""Step 3: an exact λ* at which the largest kernel jumps from below k to k or more."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from kmst.core.clock import Lambda
from kmst.core.forecast import first_guess, forecast
from kmst.core.graph import Instance
from kmst.core.growth import Run, grow
from kmst.core.kernels import largest_kernel

FREE_GUESSES = 8  # after these, guesses take turns with halvings and crossings, which are sure to finish

Reason = Literal["start", "double", "guess", "halve", "crossing"]

Progress = Callable[[str], None]
"""Told what is under way, between passes. It may raise to abandon the work."""


def quiet(_: str) -> None:
    """The progress display of those who want none."""


@dataclass(frozen=True)
class Probe:
    at: Lambda
    size: int  # of the largest kernel
    reason: Reason


@dataclass(frozen=True)
class Threshold:
    below: Run  # PD(λ*⁻), which is small
    above: Run  # PD(λ*⁺), which is large
    probes: list[Probe]


def find_threshold(
    instance: Instance, k: int, progress: Progress = quiet, guess: Fraction | None = None
) -> Threshold:
    """Some component must have k ≥ 2 vertices. The kernel is not monotone: any upward crossing serves.

    The search starts from `guess`, if there is a positive one.
    """
    probes: list[Probe] = []
    sizes: dict[Lambda, int] = {}

    def probe(at: Lambda, reason: Reason) -> Run:
        progress(f"threshold, probe {len(probes) + 1}")
        run = grow(instance, at)
        sizes[at] = largest_kernel(run.forest)
        probes.append(Probe(at, sizes[at], reason))
        return run

    low = probe(Lambda(Fraction(0), -1), "start")
    high = probe(Lambda(guess or first_guess(instance, k), 1), "start")
    while sizes[high.at] < k:
        low, high = high, probe(Lambda(2 * high.at.value, 1), "double")

    guesses, previous = FREE_GUESSES, None
    while low.at.value != high.at.value:
        reason: Reason
        if guesses and (guess := forecast(high, low.at.value, sizes[low.at], k)) is not None:
            trials, reason = [Lambda(guess, -1 if guess == high.at.value else 1)], "guess"
        elif (meet := crossing(low, high)) == previous:
            # A crossing that outlives a halving is likely to be the last one in the bracket.
            trials, reason = [Lambda(meet, -1), Lambda(meet, 1)], "crossing"
        else:
            trials, reason, previous = [Lambda((low.at.value + high.at.value) / 2, 1)], "halve", meet
        guesses += -1 if reason == "guess" else 1
        for at in trials:
            if low.at < at < high.at:
                run = probe(at, reason)
                low, high = (low, run) if sizes[at] >= k else (run, high)
    return Threshold(low, high, probes)


def crossing(low: Run, high: Run) -> Fraction:
    """The λ₁ at which the first two events that differ between two sided runs would tie.

    The runs share the events before those, so both times are lines in λ₁ all the way between them.
    """
    index = next(i for i, (a, b) in enumerate(zip(low.steps, high.steps, strict=False)) if a != b)

    def line(run: Run) -> tuple[Fraction, Fraction]:
        slope = run.clock.slope(run.times[index]) * run.at.side
        return run.time(index) - slope * run.at.value, slope

    (start_a, slope_a), (start_b, slope_b) = line(low), line(high)
    return (start_b - start_a) / (slope_a - slope_b)
