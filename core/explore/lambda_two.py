"""λ₂ of the paper's LP, which the solver itself does not need."""

from __future__ import annotations

from fractions import Fraction

from kmst.core.garg.run import Run


def lambda_two(run: Run) -> Fraction:
    """Step 7: the largest π(S) over all vertex sets S, which makes (λ₁, λ₂, y) dual feasible."""
    forest = run.forest
    part: list[int] = []  # per set: the most budget left in a proper subset of it
    best: list[int] = []  # the same, with the set itself allowed
    for node, (potential, y) in enumerate(zip(run.potentials, run.duals, strict=True)):
        if node < forest.instance.n:
            part.append(0)
        else:
            a, b = forest.children(node)
            part.append(max(best[a] + part[b], part[a] + best[b]))
        best.append(max(part[node], potential - y))
    return run.clock.value(max(sum(best[root] for root in forest.roots), *run.potentials))
