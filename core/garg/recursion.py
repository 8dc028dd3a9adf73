"""Step 6: a lower bound, and the richer sets in which a cheaper tree may still hide."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field
from fractions import Fraction

from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import grow
from kmst.core.garg.partial_run import Prober
from kmst.core.garg.pick import Pick, pick
from kmst.core.garg.run import Run
from kmst.core.garg.threshold import Probe, find_threshold
from kmst.core.garg.tie import CriticalTie, find_critical_tie
from kmst.core.graphs.instance import Instance, Tree
from kmst.core.progress import Progress, prefixed, quiet

# A rich set can hold a cheaper tree even where the guarantee holds without it. So it is skipped only
# if it would take the number of vertices that are solved again past this.
ALLOWANCE = 1000


@dataclass
class RichSet:
    """A maximal set with π(S) > π(Q) and at least k vertices."""

    node: int
    floor: Fraction  # no k-tree inside it costs less, by this run's duals alone
    subproblem: int | None = None  # None if it was skipped


@dataclass
class Subproblem:
    """Steps 1 to 6 on one induced subgraph. With k = 1 there is no search, tie or pick."""

    parent: int | None
    run: Run  # the big hybrid
    probes: list[Probe]
    tie: CriticalTie | None
    pick: Pick | None
    tree: Tree
    q: int  # the set of highest potential that holds the tree
    own_bound: Fraction  # λ*k − π(Q)
    rich: list[RichSet]
    bound: Fraction = field(init=False)  # the least of `own_bound` and the rich sets' bounds

    @property
    def instance(self) -> Instance:
        return self.run.forest.instance

    @property
    def threshold(self) -> Fraction:
        return self.run.at.value


def solve_all(
    instance: Instance, k: int, progress: Progress = quiet, prober: Prober | None = None
) -> list[Subproblem]:
    """Every subproblem, parents first. A work list stands in for recursion, which can go deep."""
    solved = [solve_one(instance, k, None, progress, prober=prober)]
    best = solved[0].tree.cost
    work = deque((0, rich) for rich in solved[0].rich)
    allowance = ALLOWANCE
    while work:
        parent, rich = work.popleft()
        outer = solved[parent]
        size = outer.run.forest.sizes[rich.node]
        if size > allowance and best <= 2 * rich.floor:
            continue
        allowance -= size
        index = rich.subproblem = len(solved)
        part = outer.instance.induced(outer.run.forest.members(rich.node))
        solved.append(solve_one(part, k, parent, prefixed(progress, f"subproblem {index}"), outer.threshold))
        best = min(best, solved[index].tree.cost)
        work += ((index, inner) for inner in solved[index].rich)

    for sub in reversed(solved):
        inside = (s.floor if s.subproblem is None else solved[s.subproblem].bound for s in sub.rich)
        sub.bound = min([sub.own_bound, *inside])
    return solved


def solve_one(
    instance: Instance,
    k: int,
    parent: int | None,
    progress: Progress = quiet,
    guess: Fraction | None = None,
    prober: Prober | None = None,
) -> Subproblem:
    if k == 1:
        run = grow(instance, Lambda(Fraction(0), -1))
        return Subproblem(parent, run, [], None, None, instance.tree([0], []), 0, Fraction(0), [])
    threshold = find_threshold(instance, k, progress, guess, prober)
    tie = find_critical_tie(threshold, k, progress)
    picked = pick(tie, k)

    run, forest = tie.big, tie.big.forest
    potentials, worth = run.potentials, run.at.value * k
    # `kept` is in the forest's order, so a set that holds its first and last vertex holds it all.
    around = [node for node in forest.chain(picked.kept[0]) if forest.holds(node, picked.kept[-1])]
    q = max(around, key=potentials.__getitem__)

    richest = list(range(len(forest)))  # per set of k or more: the richest such set inside it
    for node, children in enumerate(forest.merges, instance.n):
        for child in children:
            if forest.sizes[child] >= k and potentials[richest[child]] > potentials[richest[node]]:
                richest[node] = richest[child]
    rich = []
    pending = forest.roots.copy()
    while pending:
        node = pending.pop()
        if forest.sizes[node] < k:
            continue
        if potentials[node] > potentials[q]:
            rich.append(RichSet(node, worth - run.potential(richest[node])))
        else:
            pending += forest.children(node)
    return Subproblem(
        parent, run, threshold.probes, tie, picked, picked.tree, q, worth - run.potential(q), rich
    )
