"""The critical tie in the terms of the paper's Figures 4 and 5.

The kernel that reaches k is cut into pieces by their fate: two ends, and between them the neutral sets
that only one way of breaking the tie keeps. Each piece is as that kernel has it when the run ends.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import pairwise

from kmst.core.garg.forest import Forest
from kmst.core.garg.kernels import largest_kernel
from kmst.core.garg.pick import Pick
from kmst.core.garg.pruning import Pruner
from kmst.core.garg.tie import Case, CriticalTie
from kmst.core.graphs.instance import Edge, Instance, Vertex


@dataclass(frozen=True)
class Region:
    """Vertices of the whole graph, and the forest's edges among them."""

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]


@dataclass(frozen=True)
class Side:
    """An active set that e joins to another, and its kernel at that moment."""

    set: Region
    kernel: Region


@dataclass(frozen=True)
class TieStory:
    case: Case
    position: int
    e: Edge  # in case I, the edge by which X hangs in the large kernel
    f: Edge | None  # case II
    x: int | None  # case I: the set X, which is S₂
    sides: list[Side | None]  # S₁ and S₂; None where e meets a neutral set, which the paper does not draw
    chain: list[Region]  # the large kernel: one end, N₁ … Nₚ, the other end
    link: int  # e in case I, or f in case II, joins chain[link] to the next
    shortcut: Region  # case II: what only the way through e keeps
    small_size: int  # of the largest kernel, which may lie elsewhere
    big_size: int


def tell(tie: CriticalTie, picked: Pick) -> TieStory:
    forest = tie.big.forest
    instance = forest.instance
    left = set(picked.vertices)
    path = []
    for node in reversed(picked.path):
        path.append(left.intersection(forest.members(node)))
        left -= path[-1]
    path.reverse()

    shortcut: set[int] = set()
    if tie.case == "I":
        (e,) = (edge for edge in picked.edges if len(path[-1].intersection(instance.pair(edge))) == 1)
        chain, decisive, joined = [left, *path[:-1], *_inside(forest, path[-1], picked.edges)], e, forest
    else:
        e, decisive, joined = tie.e, tie.f, tie.small.forest
        shortcut = left.difference(_kernel(forest, forest.chain(picked.kernel[0])[-1]).vertices())
        near = _reached(instance, path[0], [edge for edge in picked.edges if edge != e])
        chain = [(left & near) - shortcut, *path, left - near - shortcut]

    ends = instance.pair(decisive)
    link = next(
        i for i, (a, b) in enumerate(pairwise(chain)) if a.intersection(ends) and b.intersection(ends)
    )
    nodes = list(joined.merges[joined.edges.index(e)])
    if tie.case == "I":
        nodes = [*(node for node in nodes if not forest.holds(node, tie.x)), tie.x]
    elif instance.pair(e)[0] not in near:
        nodes.reverse()
    return TieStory(
        tie.case,
        tie.position,
        instance.whole_pair(e),
        instance.whole_pair(tie.f) if tie.case == "II" else None,
        tie.x if tie.case == "I" else None,
        [_side(joined, node, end) for node, end in zip(nodes, (chain[0], chain[-1]), strict=True)],
        [_region(instance, piece, picked.edges) for piece in chain],
        link,
        _region(instance, shortcut, picked.edges),
        largest_kernel(tie.small.forest),
        largest_kernel(forest),
    )


def _inside(forest: Forest, vertices: set[int], edges: list[int]) -> list[set[int]]:
    """X's part of the large kernel: the neutral sets that lead in from e, and then its own kernel."""
    own = [edge for edge in edges if vertices.issuperset(forest.instance.pair(edge))]
    pieces = []
    for node in Pruner(forest, forest.marked, vertices, own).prune():
        pieces.append(vertices.intersection(forest.members(node)))
        vertices = vertices - pieces[-1]
    return [*pieces, vertices]


def _reached(instance: Instance, start: set[int], edges: list[int]) -> set[int]:
    neighbours: list[list[int]] = [[] for _ in range(instance.n)]
    for u, v in map(instance.pair, edges):
        neighbours[u].append(v)
        neighbours[v].append(u)
    reached, pending = set(start), list(start)
    while pending:
        fresh = set(neighbours[pending.pop()]) - reached
        reached |= fresh
        pending += fresh
    return reached


def _kernel(forest: Forest, node: int) -> Pruner:
    tree = Pruner(forest, forest.marked, forest.members(node), forest.tree_edges(node))
    tree.prune()
    return tree


def _side(forest: Forest, node: int, end: set[int]) -> Side | None:
    kernel, edges = _kernel(forest, node).vertices(), forest.tree_edges(node)
    if forest.marked[node] or not end.issuperset(kernel):
        return None
    return Side(*(_region(forest.instance, part, edges) for part in (forest.members(node), kernel)))


def _region(instance: Instance, vertices: Collection[int], edges: Iterable[int]) -> Region:
    inside = set(vertices)
    own = (edge for edge in edges if inside.issuperset(instance.pair(edge)))
    return Region(instance.whole_vertices(sorted(inside)), tuple(map(instance.whole_pair, own)))
