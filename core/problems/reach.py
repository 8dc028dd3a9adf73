"""How many vertices an amount reaches: a k whose tree by Garg costs no more, while that for k + 1 does."""

from __future__ import annotations

from fractions import Fraction

from kmst.core.graphs.instance import Instance
from kmst.core.problems.arguments import largest_k
from kmst.core.problems.cheapest_tree import Answer, find_answer
from kmst.core.progress import Progress, prefixed, quiet


def reach(
    instance: Instance, amount: Fraction, root: int | None = None, progress: Progress = quiet
) -> Answer:
    """The answer for that k, or for the largest possible k. The amount is not negative."""
    fits, too_many = find_answer(instance, 1, root), largest_k(instance, root) + 1
    while too_many - fits.k > 1:
        k = (fits.k + too_many) // 2
        answer = find_answer(instance, k, root, prefixed(progress, f"k = {k}"))
        if answer.tree.cost <= amount:
            fits = answer
        else:
            too_many = k
    return fits
