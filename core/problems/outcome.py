"""What a problem ends with: a tree, a walk or a tour, and its bound."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from kmst.core.graphs.instance import Edge, Tree, Vertex

OutcomeKind = Literal[
    "answer", "improved", "optimum", "incumbent", "walk", "tour", "improved-tour", "budget", "improved-budget"
]
K_TREES = ("answer", "improved", "optimum", "incumbent")  # the kinds that are a tree on k vertices
TREES = (*K_TREES, "budget", "improved-budget")


@dataclass(frozen=True, slots=True)
class Outcome:
    """A closing frame: the answer, then whatever was made from it."""

    kind: OutcomeKind
    vertices: tuple[Vertex, ...]  # of a walk or a tour: in order
    edges: tuple[Edge, ...]
    cost: Fraction
    bound: Fraction  # a lower bound on the cost; of a budget, the budget

    @classmethod
    def of(cls, kind: OutcomeKind, tree: Tree, bound: Fraction) -> Outcome:
        return cls(kind, tree.vertices, tree.edges, tree.cost, bound)

    @property
    def tree(self) -> Tree:
        """Of the kinds in `TREES`."""
        return Tree(self.vertices, self.edges, self.cost)
