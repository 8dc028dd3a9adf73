"""The first ledger: why no tree is cheaper than the bound.

Let O be the smallest set around a tree T on k vertices. Then, exactly,

    cost(T) = λ₁k − π(O)                          `base`
            + λ₁|O∖T| − Σ y(U) over U ⊆ O∖T       `spare`
            + Σ y(U)·(deg(U) − 1) over deg(U) ≥ 1  `again`
            + Σ (cost − load) over T's edges       `bare`

where deg(U) counts T's edges that leave U. The last three are never negative.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import Literal

from kmst.core.garg.recursion import Subproblem
from kmst.core.graphs.instance import Edge, Tree, Vertex
from kmst.core.problems.cheapest_tree import Answer

Part = Literal["once", "again", "bare"]


@dataclass(frozen=True)
class Crossing:
    """An edge of the tree, cut into stretches from its first end to its second."""

    edge: Edge
    stretches: list[tuple[Part, Fraction]]  # a moat that no earlier stretch crossed, one that did, or none


@dataclass(frozen=True)
class Account:
    subproblem: int  # the innermost that holds the tree, so that `base` is at least the lower bound
    around: int | None  # O; None if no set holds the tree, and then π(O) = 0
    potential: Fraction
    base: Fraction
    spare: Fraction
    again: Fraction
    bare: Fraction
    crossed: list[tuple[int, int]]  # each set with a moat that the tree crosses, and how often
    donors: list[int]  # the maximal sets in O∖T that had budget left when they merged
    crossings: list[Crossing]


def account(answer: Answer, tree: Tree) -> Account:
    """Of a tree on k vertices of the input, which holds the root if there is one. O(Σ deg(U))."""
    added = [Vertex(v) for v in range(answer.instance.n, answer.instance.n + answer.target - answer.k)]
    vertices = {*tree.vertices, *added}
    index = max(i for i, sub in enumerate(answer.subproblems) if vertices.issubset(sub.instance.vertices))
    hung = [(Vertex(answer.root or 0), vertex) for vertex in added]
    return _account(answer.subproblems[index], index, vertices, [*tree.edges, *hung])


def _account(sub: Subproblem, index: int, whole: set[Vertex], edges: list[Edge]) -> Account:
    run, forest, instance = sub.run, sub.run.forest, sub.instance
    value, duals, parents = run.clock.value, run.duals, forest.parents
    number = {vertex: own for own, vertex in enumerate(instance.vertices)}
    held = [int(vertex in whole) for vertex in instance.vertices]  # per set: how many of the tree's vertices
    for a, b in forest.merges:
        held.append(held[a] + held[b])
    around = next((node for node, count in enumerate(held) if count == len(whole)), None)
    potential = Fraction(0) if around is None else run.potential(around)
    donors = [
        node
        for node, parent in enumerate(parents)
        if not held[node] and parent is not None and held[parent] and run.potentials[node] > duals[node]
        if around is None or forest.holds(around, node)
    ]

    degrees: Counter[int] = Counter()

    def leave(near: int, far: int) -> list[tuple[Part, int]]:
        met: list[tuple[Part, int]] = []
        node: int | None = near
        while node is not None and not forest.holds(node, far):
            if duals[node]:
                met.append(("again" if degrees[node] else "once", duals[node]))
                degrees[node] += 1
            node = parents[node]
        return met

    crossings = []
    for ends in edges:
        u, v = (number[end] for end in ends)
        edge = instance.edge_between(u, v)
        assert edge is not None, "a subproblem has every edge between its vertices"
        first, second = _joined(leave(u, v)), _joined(leave(v, u))[::-1]
        gap = instance.cost(edge) - value(sum(y for _, y in first + second))
        stretches = [(part, value(y)) for part, y in first + second]
        stretches.insert(len(first), ("bare", gap))
        crossings.append(Crossing(ends, [stretch for stretch in stretches if stretch[1]]))
    return Account(
        index,
        around,
        potential,
        sub.threshold * len(whole) - potential,
        value(sum(run.potentials[node] - duals[node] for node in donors)),
        value(sum(duals[node] * (degree - 1) for node, degree in degrees.items())),
        sum((size for own in crossings for part, size in own.stretches if part == "bare"), Fraction(0)),
        sorted(degrees.items()),
        donors,
        crossings,
    )


def _joined(stretches: list[tuple[Part, int]]) -> list[tuple[Part, int]]:
    return [(part, sum(y for _, y in same)) for part, same in groupby(stretches, lambda stretch: stretch[0])]
