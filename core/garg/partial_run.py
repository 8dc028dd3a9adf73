"""A run that is taken only as far as its size needs. On a sparse graph that is under half of the work.

Once a single set is active, all it can do is absorb neutral sets, which leaves its kernel as it is.
If no other kernel is larger by then, none will be at the end.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from kmst.core.garg.clock import PRECISION, Lambda, with_enough_precision
from kmst.core.garg.growth import Growth
from kmst.core.garg.kernels import kernels, largest_kernel
from kmst.core.garg.run import Run, Step
from kmst.core.graphs.instance import Instance


class PartialRun:
    """PD(λ₁), after the events of `opening`. However `run` goes on, its largest kernel will be `size`."""

    def __init__(
        self, instance: Instance, at: Lambda, opening: Sequence[Step] = (), begun: Growth | None = None
    ) -> None:
        """`begun` has taken the first events of the opening already."""
        self.at, self._instance, self._opening = at, instance, opening
        self._growth = begun or Growth(instance, at, PRECISION)
        self.run = self._advance(1)
        forest = self.run.forest
        found = kernels(forest)
        self.size = found.largest
        if any(found.sizes[root] < self.size for root in forest.roots if not forest.marked[root]):
            self.run = self.finish()
            self.size = largest_kernel(self.run.forest)

    def finish(self) -> Run:
        return self._advance(0)

    def _advance(self, active_sets: int) -> Run:
        def attempt(precision: int) -> Run:
            if precision > self._growth.precision:
                self._growth = Growth(self._instance, self.at, precision)
            self._growth.follow(self._opening[len(self._growth.steps) :])
            return self._growth.advance(active_sets)

        return with_enough_precision(attempt, self._growth.precision)


Prober = Callable[[Lambda], PartialRun]
"""Makes the runs of one graph. Searches for several k can share one that remembers them."""
