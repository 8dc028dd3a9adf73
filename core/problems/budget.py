"""The budget problem: as many vertices as possible in a tree that costs at most B."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import replace
from fractions import Fraction

from kmst.core.errors import InputError
from kmst.core.graphs.instance import Instance, Tree
from kmst.core.problems.arguments import check_k
from kmst.core.problems.cheapest_tree import Answer
from kmst.core.problems.outcome import Outcome
from kmst.core.problems.reach import reach
from kmst.core.progress import Progress, quiet
from kmst.core.search.subtrees import Subtrees


def spend(instance: Instance, budget: Fraction, progress: Progress = quiet) -> tuple[Answer, Tree]:
    """The answer for a k that no tree within the budget exceeds, and a tree with a third of k or more.

    Garg's tree for k + 1 costs more than 2B, so no tree on k + 1 vertices is within B. His tree for
    k costs at most 2B, so it splits into three trees that are within B.
    """
    check_k(instance, 1)
    if budget < 0:
        raise InputError(f"The budget cannot be negative, and {budget} is.")
    fits = reach(instance, 2 * budget, progress=progress)
    subtrees = Subtrees(instance, fits.tree, fits.k)
    tree = subtrees.cheapest(bisect_right(subtrees.costs(), budget * instance.denominator))
    return replace(fits, outcomes=(*fits.outcomes, Outcome.of("budget", tree, budget))), tree
