"""One run at a tiny λ₁ that confines a rooted problem to the part of the graph around its root.

When a run ends, every maximal set has spent its budget. So by step 6, a k-tree that lies in none of them
costs at least λ₁k. Set λ₁k above the cost of some tree, and every cheapest tree is inside one such set.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import grow
from kmst.core.garg.run import Run
from kmst.core.graphs.instance import Instance


@dataclass(frozen=True)
class Fence:
    run: Run
    node: int  # the set that holds every cheapest tree
    root: int
    left_out: range  # the added vertices that so small a part does not need

    @property
    def part(self) -> Instance:
        """The same rooted problem on that set alone."""
        forest = self.run.forest
        return forest.instance.induced(v for v in forest.members(self.node) if v not in self.left_out)


def fence_in(hung: Instance, n: int, root: int, cost: Fraction) -> Fence | None:
    """`hung` has n vertices of its own, then those added to the root, and a tree on n + 1 that costs `cost`.

    None if the fence would take in over half of the graph.
    """
    run = grow(hung, Lambda((cost + Fraction(1, hung.denominator)) / (n + 1)))
    node = run.forest.chain(root)[-1]
    outside = hung.n - run.forest.sizes[node]
    return Fence(run, node, root, range(hung.n - outside, hung.n)) if 2 * outside >= n else None
