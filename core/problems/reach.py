"""How many vertices an amount reaches: a k whose tree by Garg costs no more, while that for k + 1 does."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache, partial
from itertools import accumulate
from math import floor

from kmst.core.garg.partial_run import PartialRun
from kmst.core.graphs.instance import Instance
from kmst.core.graphs.limits import MAX_DRAWN_VERTICES
from kmst.core.problems.cheapest_tree import Answer, draft
from kmst.core.problems.gc_pause import collector_paused
from kmst.core.progress import Progress, prefixed, quiet
from kmst.core.search.spanning import Prim

REMEMBERED = 16  # probes, most of which the search for a nearby k makes again
FREE_GUESSES = 8  # after these, guesses take turns with halvings, which are sure to finish


@collector_paused()
def reach(
    instance: Instance, amount: Fraction, root: int | None = None, progress: Progress = quiet
) -> Answer:
    """The answer for that k, or for the largest possible k. The amount is not negative.

    Garg's cost can fall as k grows, so there may be several such k. On a graph that can be drawn, a link
    names the one that halving finds. On a larger graph the search guesses, which takes far fewer solves.
    """
    parts = instance.components() if root is None else [list(instance.reached(root))]
    part = max(parts, key=len)
    prober = lru_cache(REMEMBERED)(partial(PartialRun, instance))
    low, high, fits, beyond = 1, len(part) + 1, None, None
    guess = _by_prim(instance, part, amount, root) if instance.n > MAX_DRAWN_VERTICES else None
    tried = 0
    while high - low > 1:
        if guess is None or (tried >= FREE_GUESSES and tried % 2 == 0):
            k = (low + high) // 2
        else:
            k = max(low + 1, min(guess, high - 1))
        answer = draft(instance, k, root, prefixed(progress, f"k = {k}"), prober=prober)
        if answer.tree.cost <= amount:
            low, fits = k, answer
        else:
            high, beyond = k, answer
        guess, tried = guess and _by_threshold(answer, amount), tried + 1
    if beyond:
        beyond.certified(progress)  # that no tree within half the amount is larger rests on this one
    return (fits or draft(instance, 1, root, progress)).certified(progress)


def _by_prim(instance: Instance, part: list[int], amount: Fraction, root: int | None) -> int:
    """How far Prim's algorithm gets, from the root or else from the cheapest edge of a component."""
    costs, first = instance.costs, instance.rows.first
    if root is None:
        root = min(part, key=lambda vertex: costs[first[vertex] >> 1] if len(part) > 1 else 0)
    _, edges = Prim(instance).extend([root], len(part))
    most = floor(amount * instance.denominator)
    return 1 + sum(total <= most for total in accumulate(costs[edge] for edge in edges))


def _by_threshold(answer: Answer, amount: Fraction) -> int:
    """One more vertex costs about 2λ*, but λ* grows with k, so a long step up would be too long."""
    each, most = 2 * answer.subproblems[0].threshold, 3 * answer.k
    return max(1, min(answer.k + floor((amount - answer.tree.cost) / each), most)) if each else most
