"""The cheapest tree on k vertices, with or without a root: validate, run, verify."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from importlib.util import find_spec
from typing import Any

from kmst.core.errors import InputError
from kmst.core.garg.fence import Fence, fence_in
from kmst.core.garg.partial_run import Prober
from kmst.core.garg.recursion import Subproblem, solve_all
from kmst.core.graphs.instance import Instance, Tree
from kmst.core.graphs.limits import MAX_DRAWN_VERTICES
from kmst.core.problems.arguments import check_k, check_time_limit
from kmst.core.problems.gc_pause import collector_paused
from kmst.core.problems.outcome import Outcome, OutcomeKind
from kmst.core.problems.rooted import hang_from, trim
from kmst.core.progress import Progress, quiet
from kmst.core.proof.certificate import certificate
from kmst.core.proof.checker import check
from kmst.core.search.local_search import improve
from kmst.core.search.spanning import Prim

TIME_LIMIT = 60.0  # seconds for the exact search, unless told otherwise


@dataclass(frozen=True)
class Answer:
    instance: Instance
    k: int
    root: int | None
    subproblems: list[Subproblem]
    garg: Tree
    tree: Tree  # Garg's, unless a cheaper one was found since
    certificate: dict[str, Any]  # of `tree`, and checked
    outcomes: tuple[Outcome, ...]
    fence: Fence | None = None  # with one, the subproblems are inside it

    @property
    def lower_bound(self) -> Fraction:
        return self.subproblems[0].bound

    @property
    def target(self) -> int:
        """The k of the runs, which counts the vertices added to a root."""
        return self.k if self.root is None else _target(self.instance, self.fence)

    def with_tree(self, kind: OutcomeKind, tree: Tree, bound: Fraction) -> Answer:
        """This answer with a tree that is no dearer, certified by the same duals."""
        proof = certificate(self.instance, self.k, self.root, tree, self.subproblems, self.fence)
        check(self.instance, proof, trusted_size=True)
        return replace(
            self, tree=tree, certificate=proof, outcomes=(*self.outcomes, Outcome.of(kind, tree, bound))
        )

    def certified(self, progress: Progress = quiet) -> Answer:
        """A `draft`, with its certificate written and checked."""
        progress("checking the certificate")
        return self.with_tree("answer", self.tree, self.lower_bound)

    def then(self, *outcomes: Outcome) -> Answer:
        """This answer with what was made from it."""
        return replace(self, outcomes=(*self.outcomes, *outcomes))

    def improved(self, progress: Progress = quiet) -> Answer:
        """This answer after a local search, which is deterministic and never makes the tree dearer."""
        trees = [self.tree, *_picked(self.instance, self.k, self.root, self.subproblems)]
        tree = improve(self.instance, list(dict.fromkeys(trees)), self.root, self.lower_bound, progress)
        return self.with_tree("improved", tree, self.lower_bound)

    def optimized(self, time_limit: float, progress: Progress = quiet) -> Answer:
        """This answer with the optimum, or with the best tree and bound found in `time_limit` seconds."""
        check_time_limit(time_limit)
        tree, bound = self.tree, self.lower_bound
        if tree.cost > bound:
            if not can_optimize():
                raise InputError(
                    "The exact search needs HiGHS, which this Python lacks, as one in a browser does. "
                    "An installed kmst has it."
                )
            from kmst.core.search.optimum import find_optimum  # HiGHS, NumPy and SciPy are slow to import

            tree, bound = find_optimum(self.instance, tree, self.root, bound, float(time_limit), progress)
        return self.with_tree("optimum" if bound == tree.cost else "incumbent", tree, bound)


def can_optimize() -> bool:
    return find_spec("highspy") is not None


@collector_paused()
def find_answer(
    instance: Instance, k: int, root: int | None = None, progress: Progress = quiet, *, fenced: bool = False
) -> Answer:
    """With `fenced`, a graph too large to draw is searched only near the root, if that is enough."""
    check_k(instance, k, root)
    return draft(instance, int(k), root, progress, fenced).certified(progress)


def draft(
    instance: Instance,
    k: int,
    root: int | None,
    progress: Progress,
    fenced: bool = False,
    prober: Prober | None = None,
) -> Answer:
    """An answer that has no certificate or outcome yet. Only a problem with no root uses the `prober`."""
    fence = None
    if root is None:
        subproblems = solve_all(instance, k, progress, prober)
    else:
        hung = hang_from(instance, root, k)
        if fenced and instance.n > MAX_DRAWN_VERTICES:
            progress("fencing in the root")
            fence = fence_in(hung, instance.n, root, instance.tree(*Prim(instance).extend([root], k)).cost)
        subproblems = solve_all(fence.part if fence else hung, _target(instance, fence), progress)
    tree = min(_picked(instance, k, root, subproblems), key=lambda tree: tree.cost)
    return Answer(instance, k, root, subproblems, tree, tree, {}, (), fence)


def _target(instance: Instance, fence: Fence | None) -> int:
    return instance.n + 1 - (len(fence.left_out) if fence else 0)


def _picked(instance: Instance, k: int, root: int | None, subproblems: list[Subproblem]) -> list[Tree]:
    """Each subproblem's tree, as a tree on k vertices of the input."""
    return [sub.tree if root is None else trim(instance, sub.tree, root, k) for sub in subproblems]
