"""The optimum by branch and cut. Each bound also deletes what no cheaper tree can use.

Nothing is taken on trust from HiGHS, which solves the linear programs in floats. Its duals suggest
a bound, which is worked out afresh. Its solutions suggest vertices, whose tree is costed exactly.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from time import monotonic

import numpy as np

from kmst.core.graphs.instance import Instance, Tree
from kmst.core.progress import Progress, quiet
from kmst.core.search.branches import Branch, Floats, Mask, Network, Values
from kmst.core.search.cuts import violated_cuts
from kmst.core.search.guesses import appeal, branching_vertex, promising_sets
from kmst.core.search.relaxation import Relaxation
from kmst.core.search.spanning import Prim
from kmst.core.search.units import Units

NEAREST = 5  # edges at each vertex that the relaxation starts with
SHRUNK = 0.6  # a branch with less than this share of its network's edges gets a relaxation of its own
STALL_ROUNDS, STALL_SHARE = 3, 0.05  # a branch is split once so many rounds close less of its gap than this
GUESS_EVERY = 10  # rounds, and before each split
CROWD = 50  # with more open nodes than this the search goes depth first, so as not to fill the memory
TICK = 0.1  # seconds between reports of progress
_SLIGHT = 1e-6


class _OutOfTime(Exception):
    """The time limit has passed."""


@dataclass
class _Node:
    branch: Branch
    relaxation: Relaxation
    bound: float  # on those of its trees that are cheaper than the best so far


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
    """`cost` and `bound` are in the instance's whole units. No tree costs less than both.

    Each tree that is cheaper than `tree` is in the branch of an open node.
    """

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
        self._units = Units(instance, self.k, self.cost)
        self.bound = self._units.rounded_up(bound * instance.denominator)
        self._open: list[_Node] = []

    @property
    def cost(self) -> int:
        return int(self.tree.cost * self.instance.denominator)

    @property
    def _ceiling(self) -> float:
        """A node with a higher bound has no cheaper tree."""
        return self._units.below(self.cost)

    def run(self) -> None:
        if self.bound >= self.cost:
            return
        self._tick()
        self._start()
        while self.bound < self.cost:
            if len(self._open) <= CROWD:
                self._open.sort(key=lambda node: -node.bound)
            node = self._open[-1]
            vertex = self._tighten(node)
            self._open.pop()
            if vertex is not None:
                for branch in node.branch.without(vertex), node.branch.holding(vertex):
                    self._add(branch, node.relaxation, node.bound)
            self._raise_bound()

    def _start(self) -> None:
        instance, edges = self.instance, self._units.edges
        tails = np.array(instance.ends).reshape(-1, 2)[edges].ravel()
        network = Network(np.arange(instance.n), tails, np.repeat(self._units.costs, 2))
        nearest = [half >> 1 for halves in instance.halves for half in halves[:NEAREST]]
        relaxation, branch = Relaxation(network, self.k), Branch.whole(network, self.k)
        relaxation.add_edges(np.isin(edges, nearest + instance.tree_edges(self.tree)))
        self._add(branch if self.root is None else branch.holding(self.root), relaxation, 0.0)

    def _add(self, branch: Branch, relaxation: Relaxation, bound: float) -> None:
        if connected := branch.connected():
            self._open.append(_Node(connected, relaxation, bound))

    def _tighten(self, node: _Node) -> int | None:
        """Raise a node's bound and reduce its branch. Returns the vertex to split it on, if need be."""
        bounds: list[float] = []
        while node.bound <= self._ceiling:
            if node.branch.edges.mean() < SHRUNK:
                node.branch, node.relaxation = node.relaxation.narrowed(node.branch)
            branch, relaxation = node.branch, node.relaxation
            if not branch.free.any():
                self._consider(branch.network.names[branch.required].tolist())
                break
            solution, duals = relaxation.solve(branch, self._tick)
            bound, prices = relaxation.bound(branch, duals)
            bounds.append(bound)
            node.bound = max(node.bound, bound)
            self._raise_bound()
            if bound > self._ceiling or not (reduced := branch.reduced(prices, self._ceiling - bound)):
                break
            node.branch = reduced
            if (entering := _entering(reduced, relaxation, prices)).any():
                relaxation.add_edges(entering)
            if solution is None:
                if not entering.any() and reduced.free.any():  # HiGHS has failed, and may not on a part
                    return int(reduced.free.argmax())
                continue

            weights = appeal(branch.network, self._ceiling / self.k)
            cuts = list(violated_cuts(branch.network, solution, weights, self._tick))
            if cuts:
                relaxation.add_cuts(cuts)
            forbidden = not cuts and self._forbid_if_whole(relaxation, solution.y)
            outdated = forbidden or entering.any() or not _fits(solution.y, reduced)
            split = not outdated and (not cuts or self._stalled(bounds))
            if split or len(bounds) % GUESS_EVERY == 0:
                for vertices in promising_sets(self.instance, branch, solution.y, self.root):
                    self._consider(vertices)
            if split and reduced.free.any():
                return branching_vertex(reduced, solution, weights)
        return None

    def _stalled(self, bounds: list[float]) -> bool:
        if len(bounds) <= STALL_ROUNDS:
            return False
        return bounds[-1] - bounds[-1 - STALL_ROUNDS] < STALL_SHARE * (self._ceiling - bounds[-1])

    def _forbid_if_whole(self, relaxation: Relaxation, y: Floats) -> bool:
        """If `y` is k vertices, take their best tree and rule them out. Floats may hide a cheaper one."""
        vertices = np.flatnonzero(y > 1 - _SLIGHT)
        if len(vertices) != self.k:
            return False
        self._consider(relaxation.network.names[vertices].tolist())
        relaxation.forbid(vertices.tolist())
        return True

    def _consider(self, vertices: list[int]) -> None:
        edges = Prim(self.instance).span(vertices)
        if len(edges) == self.k - 1 and (self.root is None or self.root in vertices):
            self.tree = min(self.tree, self.instance.tree(vertices, edges), key=lambda tree: tree.cost)

    def _raise_bound(self) -> None:
        bounds = [node.bound for node in self._open]
        self.bound = max(self.bound, self._units.whole(min(bounds)) if bounds else self.cost)

    def _tick(self) -> None:
        """Report progress, and stop if the time is up."""
        if (now := monotonic()) >= self._next_report:
            self._next_report = now + TICK
            self._progress(f"exact search, gap {1 - min(self.bound, self.cost) / (self.cost or 1):.1%}")
        if now >= self._deadline:
            raise _OutOfTime


def _entering(branch: Branch, relaxation: Relaxation, prices: Values) -> Mask:
    """The edges that the relaxation lacks and that would lower it most, up to one for each vertex."""
    gains = -prices.x.reshape(-1, 2).min(axis=1)
    entering: Mask = branch.edges & ~relaxation.included & (gains > _SLIGHT)
    edges = np.flatnonzero(entering)
    entering[edges[np.argsort(-gains[edges], kind="stable")[branch.network.n :]]] = False
    return entering


def _fits(y: Floats, branch: Branch) -> bool:
    return bool((y[~branch.vertices] < _SLIGHT).all() and (y[branch.required] > 1 - _SLIGHT).all())
