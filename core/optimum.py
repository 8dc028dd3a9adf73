"""The optimum by HiGHS, which works in floats. Only lower bounds are taken from it, and with a margin.

It is given whole costs small enough for floats to tell any two totals apart, rounded *down* if
need be. A solution only suggests vertices: their tree is built and costed exactly.
"""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from fractions import Fraction
from math import ceil, gcd, isfinite
from time import monotonic

import numpy as np
from highspy import HighsModelStatus

from kmst.core.cuts import Cut, flow_cuts, short_cuts
from kmst.core.formulation import Floats, Formulation
from kmst.core.graph import Instance, Tree
from kmst.core.spanning import Prim
from kmst.core.threshold import Progress, quiet

LARGEST_TOTAL = 10**7  # of the costs that HiGHS sees, whose tolerances are about 10⁻⁷
MARGIN = 0.1  # taken off each of its bounds, before that is rounded up to a whole number
TICK = 0.1  # seconds between reports of progress


class _OutOfTime(Exception):
    """The time limit has passed."""


def find_optimum(
    instance: Instance,
    tree: Tree,
    root: int | None,
    bound: Fraction,
    seconds: float,
    progress: Progress = quiet,
) -> tuple[Tree, Fraction]:
    """The best tree found, and a lower bound that equals its cost if it is proven optimal."""
    search = _Search(instance, tree, root, bound, monotonic() + seconds, progress)
    with suppress(_OutOfTime):
        search.run()
    return search.tree, Fraction(min(search.bound, search.cost), instance.denominator)


class _Search:
    """`cost` and `bound` are in the instance's whole units. No tree costs less than both."""

    def __init__(
        self,
        instance: Instance,
        tree: Tree,
        root: int | None,
        bound: Fraction,
        deadline: float,
        progress: Progress,
    ) -> None:
        self.instance, self.tree, self.root, self.k = instance, tree, root, len(tree.vertices)
        self._deadline, self._progress, self._next_report = deadline, progress, 0.0
        self._edges = [edge for edge, cost in enumerate(instance.costs) if cost <= self.cost]
        self._step = gcd(*(instance.costs[edge] for edge in self._edges)) or 1  # divides every tree's cost
        self._unit = self._step * (self.cost // self._step // LARGEST_TOTAL + 1)  # what HiGHS calls 1
        self.bound = ceil(bound * instance.denominator / self._step) * self._step

    @property
    def cost(self) -> int:
        return int(self.tree.cost * self.instance.denominator)

    def run(self) -> None:
        if self.bound >= self.cost:
            return
        self._tick()
        model = self._formulate()
        self._tighten(model)
        model.make_integral()
        while self.bound < self.cost and self._branch(model):
            pass

    def _formulate(self) -> Formulation:
        instance = self.instance
        # The relaxation is tightest when the first vertex is in the optimum, as those of our tree tend to be.
        ours = self.tree.vertices
        degree = Counter(vertex for edge in self.tree.edges for vertex in edge)
        start = degree.most_common(1)[0][0] if self.root is None else self.root
        order = list(
            dict.fromkeys(
                [*Prim(instance).extend([start], self.k, set(ours).__contains__)[0], *range(instance.n)]
            )
        )
        tails = np.array(instance.ends).reshape(-1, 2)[self._edges].ravel()
        costs = np.array([instance.costs[edge] // self._unit for edge in self._edges], float)
        return Formulation(order, tails, costs, self.k, self.root)

    def _tighten(self, model: Formulation) -> None:
        """Cut the relaxation until no cut is left, and drop the edges that no cheaper tree can hold."""
        while self.bound < self.cost and model.run(self._left(), self._tick) == HighsModelStatus.kOptimal:
            value, solution = model.highs.getInfo().objective_function_value, model.highs.getSolution()
            self._raise_bound(value)
            y, r, x = model.split(solution.col_value)
            self._consider(np.argsort(-y, kind="stable")[: self.k].tolist())
            cuts = self._cuts(model, y, r, x)
            forced = value + model.split(solution.col_dual)[2].reshape(-1, 2).min(axis=1)
            model.drop_edges(forced - MARGIN > self.cost / self._unit)
            if not cuts:
                return
            model.forbid_cycles(cuts)

    def _branch(self, model: Formulation) -> bool:
        """Solve the integer program as it stands, and rule its solution out. False if HiGHS gave up."""
        model.start_from(self.tree.edges)
        status = model.run(self._left(), self._tick)
        if status == HighsModelStatus.kInfeasible:
            self.bound = self.cost
            return False
        if status in (HighsModelStatus.kOptimal, HighsModelStatus.kTimeLimit):
            self._raise_bound(model.highs.getInfo().mip_dual_bound)
        if not model.highs.getSolution().value_valid:
            return False
        y, r, x = model.split(np.rint(model.highs.getSolution().col_value))
        vertices = np.flatnonzero(y).tolist()
        self._consider(vertices)
        if status != HighsModelStatus.kOptimal or self.bound >= self.cost:
            return False
        if cuts := self._cuts(model, y, r, x):
            model.forbid_cycles(cuts)
        else:  # a tree that only rounding made cheaper than ours; another may be cheaper in truth
            model.forbid_vertices(vertices)
        return True

    def _cuts(self, model: Formulation, y: Floats, r: Floats, x: Floats) -> list[Cut]:
        cuts = short_cuts(model.tails, model.heads, y, x)
        for cut in flow_cuts(model.tails, model.heads, y, r, x):
            self._tick()
            self._left()
            if cut and len(cut[0]) > 2:
                cuts.append(cut)
        return cuts

    def _consider(self, vertices: list[int]) -> None:
        edges = Prim(self.instance).span(vertices)
        if len(edges) == self.k - 1 and (self.root is None or self.root in vertices):
            self.tree = min(self.tree, self.instance.tree(vertices, edges), key=lambda tree: tree.cost)

    def _raise_bound(self, value: float) -> None:
        if isfinite(value):
            self.bound = max(self.bound, ceil(value - MARGIN) * self._unit)

    def _left(self) -> float:
        if (seconds := self._deadline - monotonic()) <= 0:
            raise _OutOfTime
        return seconds

    def _tick(self) -> None:
        if (now := monotonic()) >= self._next_report:
            self._next_report = now + TICK
            self._progress(f"exact search, gap {1 - min(self.bound, self.cost) / (self.cost or 1):.1%}")
