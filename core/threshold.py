"""Step 3: an exact λ* at which the largest kernel jumps from below k to k or more."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from kmst.core.clock import Lambda
from kmst.core.graph import Instance
from kmst.core.growth import Run, grow
from kmst.core.kernels import largest_kernel

Progress = Callable[[str], None]
"""Told what is under way, between passes. It may raise to abandon the work."""


def quiet(_: str) -> None:
    """The progress display of those who want none."""


@dataclass(frozen=True)
class Probe:
    at: Lambda
    size: int  # of the largest kernel
    reason: str  # "start", "halve" or "crossing"


@dataclass(frozen=True)
class Threshold:
    below: Run  # PD(λ*⁻), which is small
    above: Run  # PD(λ*⁺), which is large
    probes: list[Probe]


def find_threshold(instance: Instance, k: int, progress: Progress = quiet) -> Threshold:
    """Some component must have k ≥ 2 vertices. The kernel is not monotone: any upward crossing serves."""
    probes: list[Probe] = []

    def probe(at: Lambda, reason: str) -> Run:
        progress(f"threshold, probe {len(probes) + 1}")
        run = grow(instance, at)
        probes.append(Probe(at, largest_kernel(run.forest), reason))
        return run

    low = probe(Lambda(Fraction(0), -1), "start")
    high = probe(Lambda(Fraction(max(instance.costs), 2 * instance.denominator), 1), "start")
    previous = None
    while low.at.value != high.at.value:
        # A crossing that outlives a halving is likely to be the last one in the bracket.
        meet = crossing(low, high)
        if meet == previous:
            trials, reason = [Lambda(meet, -1), Lambda(meet, 1)], "crossing"
        else:
            trials, reason = [Lambda((low.at.value + high.at.value) / 2, 1)], "halve"
        previous = meet
        for at in trials:
            if low.at < at < high.at:
                run = probe(at, reason)
                low, high = (low, run) if probes[-1].size >= k else (run, high)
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
