"""Figures from the paper's proofs that the solver itself does not need: λ₂ and Lemma 5's count."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from kmst.core.garg.pruning import Pruner
from kmst.core.garg.recursion import Subproblem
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


class Degrees(NamedTuple):
    """The current sets that an edge of the picked tree leaves, and how many such edges they have."""

    active: int
    active_degree: int
    neutral: int
    neutral_degree: int
    last_is_active: bool  # the set around v, the last vertex picked
    cycles: int  # 1 while a case II tree that holds both e and f goes round the sets, else 0
    limit: int  # what Lemma 5 allows `active_degree` to be


def _last_picked(sub: Subproblem, kept: list[int], edges: list[int]) -> int:
    """A vertex in the pick's last focus and in the innermost of the tree's nested neutral leaves."""
    forest = sub.run.forest
    if not (sub.tie and sub.pick):
        return kept[0]
    marked = forest.marked.copy()
    if sub.tie.case == "I":
        marked[sub.tie.x] = 1
    tree = Pruner(forest, marked, kept, edges)
    around = [*sorted(tree.leaves)[:1], *(move.node for move in sub.pick.moves if not move.deleted)]
    return tree.vertices(min(around))[0] if around else kept[-1]


def count_degrees(sub: Subproblem) -> tuple[int, list[Degrees]]:
    """The vertex v, numbered in the whole graph, and the count at each frame of the growth."""
    forest, instance = sub.run.forest, sub.instance
    kept = sub.pick.kept if sub.pick else [0]
    inside = set(kept)
    edges = [e for e in (sub.pick.edges if sub.pick else ()) if inside.issuperset(instance.pair(e))]
    last = _last_picked(sub, kept, edges)

    leaving: list[set[int]] = [set() for _ in range(instance.n)]
    for edge in edges:
        for end in instance.pair(edge):
            leaving[end].add(edge)
    sets, degrees = [len(kept) if edges else 0, 0], [2 * len(edges), 0]  # active, then neutral
    around_last, last_is_active = last, True

    def tally(node: int, state: int, sign: int) -> None:
        sets[state] += sign * bool(leaving[node])
        degrees[state] += sign * len(leaving[node])

    def now() -> Degrees:
        cycles = sum(degrees) // 2 - sum(sets) + 1 if sum(sets) else 0
        limit = 2 * sets[0] - 1 - last_is_active + 2 * cycles if sum(sets) else 0
        return Degrees(sets[0], degrees[0], sets[1], degrees[1], last_is_active, cycles, max(limit, 0))

    counts = [now()]
    for step in sub.run.steps:
        if step < 0:
            tally(~step, 0, -1)
            tally(~step, 1, 1)
            last_is_active &= ~step != around_last
        else:
            children = forest.children(len(leaving))
            for child in children:
                tally(child, forest.marked[child], -1)
            if around_last in children:
                around_last, last_is_active = len(leaving), True
            few, many = sorted((leaving[child] for child in children), key=len)
            many ^= few
            leaving.append(many)
            tally(-1, 0, 1)
        counts.append(now())
    return instance.vertices[last], counts
