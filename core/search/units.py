"""Between the instance's whole costs, which can be of any size, and the floats of the exact search."""

from __future__ import annotations

from fractions import Fraction
from math import ceil, gcd

from kmst.core.graphs.instance import Instance

LARGEST_TOTAL = 10**7  # of the costs that HiGHS sees, whose tolerances are about 10⁻⁷


class Units:
    """For the trees on k vertices that cost at most `most`, which use only `edges`.

    Every tree has k − 1 edges, so what all edges cost alike is set aside, and so is a common factor.
    """

    def __init__(self, instance: Instance, k: int, most: int) -> None:
        least = min(instance.costs)
        self._base = (k - 1) * least
        self.edges = [edge for edge, cost in enumerate(instance.costs) if cost - least <= most - self._base]
        extras = [instance.costs[edge] - least for edge in self.edges]
        self._step = gcd(*extras) or 1  # two trees differ by a multiple of it
        self._unit = self._step * ((most - self._base) // self._step // LARGEST_TOTAL + 1)
        self.costs = [extra / self._unit for extra in extras]

    def below(self, cost: int) -> float:
        """The most that a tree can come to, if it is cheaper than one of this whole cost."""
        return (cost - self._step - self._base) / self._unit

    def whole(self, bound: float) -> int:
        """The least whole cost of a tree that comes to at least this."""
        return self.rounded_up(self._base + Fraction(bound) * self._unit)

    def rounded_up(self, bound: Fraction) -> int:
        """To a whole cost that a tree could have."""
        return self._base + max(0, ceil((bound - self._base) / self._step)) * self._step
