"""The second ledger: why the picked tree costs at most twice the bound.

Its edges are tight, so it costs Σ y(U)·deg(U), where deg(U) counts its edges that leave U, and that is paid
as the moats grow. At every moment, what is paid so far is at most twice the width of the *counted* moats,
and those end at λ*k − π(Q) or less. A set is counted if deg(U) ≥ 1, unless it holds v, where the pick
stopped, and lies within the tree's outermost neutral leaf.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from kmst.core.garg.pruning import Pruner
from kmst.core.garg.recursion import Subproblem


@dataclass(frozen=True)
class Moment:
    """A frame of the growth. The *dots* are the current sets that an edge of the picked tree leaves."""

    paid: Fraction
    dug: Fraction  # the width of the counted moats
    active: int  # dots
    neutral: int
    degree: int  # of the active dots together: the rate at which `paid` grows
    counted: int  # active dots: the rate at which `dug` grows
    last_is_active: bool  # the set around v
    cycles: int  # 1 while a case II tree that holds both e and f goes round the dots, else 0
    limit: int  # what Lemma 5 allows `degree` to be


@dataclass(frozen=True)
class Race:
    last: int  # v, numbered in the whole graph
    degrees: list[int]  # per set
    uncounted: list[int]  # the sets that the tree leaves and that are not counted
    moments: list[Moment]


def race(sub: Subproblem) -> Race:
    run, forest, instance = sub.run, sub.run.forest, sub.instance
    kept = sub.pick.kept if sub.pick else [0]
    inside = set(kept)
    edges = [e for e in (sub.pick.edges if sub.pick else ()) if inside.issuperset(instance.pair(e))]
    degrees = _degrees(sub, edges)
    last, outermost = _where_the_pick_stopped(sub, kept, edges)
    around_last = set(forest.chain(last))
    uncounted = {node for node in around_last if node <= outermost and degrees[node]}

    active = neutral = degree = ends = counted = paid = dug = now = 0
    last_is_active = True

    def tally(node: int, sign: int, is_neutral: bool = False) -> None:
        nonlocal active, neutral, degree, ends, counted
        ends += sign * degrees[node]
        if is_neutral:
            neutral += sign * bool(degrees[node])
        elif degrees[node]:
            active, degree = active + sign, degree + sign * degrees[node]
            counted += sign * (node not in uncounted)

    def moment() -> Moment:
        cycles = ends // 2 - active - neutral + 1 if ends else 0
        limit = max(0, 2 * active - 1 - last_is_active + 2 * cycles) if ends else 0
        totals = run.clock.value(paid), run.clock.value(dug)
        return Moment(*totals, active, neutral, degree, counted, last_is_active, cycles, limit)

    for vertex in range(instance.n):
        tally(vertex, 1)
    moments, union = [moment()], instance.n
    for step, time in zip(run.steps, run.times, strict=True):
        paid, dug, now = paid + degree * (time - now), dug + counted * (time - now), time
        if step < 0:
            tally(~step, -1)
            tally(~step, 1, is_neutral=True)
            last_is_active &= ~step not in around_last
        else:
            for child in forest.children(union):
                tally(child, -1, bool(forest.marked[child]))
            tally(union, 1)
            last_is_active |= union in around_last
            union += 1
        moments.append(moment())
    return Race(instance.vertices[last], degrees, sorted(uncounted), moments)


def _degrees(sub: Subproblem, edges: list[int]) -> list[int]:
    """Per set: how many of the edges leave it. The smaller half is poured into the larger, in O(k log k)."""
    leaving: list[set[int]] = [set() for _ in range(sub.instance.n)]
    for edge in edges:
        for end in sub.instance.pair(edge):
            leaving[end].add(edge)
    degrees = list(map(len, leaving))
    for children in sub.run.forest.merges:
        few, many = sorted((leaving[child] for child in children), key=len)
        many ^= few
        leaving.append(many)
        degrees.append(len(many))
    return degrees


def _where_the_pick_stopped(sub: Subproblem, kept: list[int], edges: list[int]) -> tuple[int, int]:
    """v, in the pick's last focus and the innermost of the nested neutral leaves; the outermost, or −1."""
    forest = sub.run.forest
    if not (sub.tie and sub.pick):
        return kept[0], -1
    marked = forest.marked.copy()
    if sub.tie.case == "I":
        marked[sub.tie.x] = 1
    tree = Pruner(forest, marked, kept, edges)
    around = [*sorted(tree.leaves)[:1], *(move.node for move in sub.pick.moves if not move.deleted)]
    return tree.vertices(min(around))[0] if around else kept[-1], max(tree.leaves, default=-1)
