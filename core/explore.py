"""Questions about a graph beyond one answer: other runs, other k."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from kmst.core.answer import find_answer, largest_k
from kmst.core.clock import Lambda
from kmst.core.events import RunKind, Trace
from kmst.core.graph import Instance
from kmst.core.growth import grow
from kmst.core.record import trace_run
from kmst.core.recursion import Subproblem
from kmst.core.steering import Choice, steer
from kmst.core.threshold import Progress, find_threshold, quiet
from kmst.core.tie import Case, find_critical_tie

OPTIMA_UP_TO = 26  # vertices


def other_run(sub: Subproblem, index: int, at: Lambda | None, choices: Mapping[int, Choice]) -> Trace:
    """A subproblem's growth at another λ₁, or else its big hybrid, with these ties broken by hand."""
    run = sub.run if at is None else grow(sub.instance, at)
    kind: RunKind = "steered" if choices else "big" if at is None else "plain"
    return trace_run(steer(run, choices) if choices else run, index, kind)


def k_with_case(instance: Instance, case: Case, near: int, progress: Progress = quiet) -> int | None:
    """A k whose critical tie is of this case. The nearest are tried first, and on a large graph only they."""
    nearest = sorted(range(2, largest_k(instance) + 1), key=lambda k: abs(k - near))
    for k in nearest[: max(4, 12_000 // instance.n)]:
        progress(f"trying k = {k}")
        if find_critical_tie(find_threshold(instance, k), k).case == case:
            return k
    return None


def every_k(
    instance: Instance, root: int | None, progress: Progress = quiet
) -> Iterator[tuple[int, Fraction, Fraction, Fraction | None]]:
    """(k, cost, lower bound, optimum). The optimum is given on small graphs, where it is proven in time."""
    most = largest_k(instance, root)
    for k in range(1, most + 1):

        def report(_: str, k: int = k) -> None:
            progress(f"k = {k} of {most}")

        answer = find_answer(instance, k, root, report)
        best = answer.optimized(2, report).outcomes[-1] if instance.n <= OPTIMA_UP_TO else None
        yield k, answer.garg.cost, answer.lower_bound, best.cost if best and best.kind == "optimum" else None
