"""Trees with many vertices that cost at most a budget."""

from __future__ import annotations

from fractions import Fraction

from kmst.core.graphs.instance import Instance, Tree
from kmst.core.progress import Progress, prefixed, quiet
from kmst.core.search.largest_part import largest_part
from kmst.core.search.local_search import improve
from kmst.core.search.spanning import Prim
from kmst.core.search.subtrees import Subtrees


def merit(tree: Tree) -> tuple[int, Fraction]:
    """Of two trees within the budget, the larger is the better, and then the cheaper."""
    return len(tree.vertices), -tree.cost


def regrown(instance: Instance, tree: Tree, budget: Fraction, root: int | None, most: int) -> Tree:
    """The best part of the tree, or of what Prim's algorithm grows from that, up to `most` vertices."""
    part = largest_part(instance, tree, budget, root)
    larger = _extended(instance, part, min(most, 2 * len(part.vertices) + 8))
    return max(part, largest_part(instance, larger, budget, root), key=merit)


def enlarge(
    instance: Instance, tree: Tree, garg: Tree, budget: Fraction, root: int | None, progress: Progress = quiet
) -> Tree:
    """A tree within the budget that is no worse. None has more vertices than `garg`.

    The search for cheap trees is asked for one more vertex than fits. What it saves is spent on
    further vertices, and then it is asked again.
    """
    most = len(garg.vertices)
    progress("local search")
    parts = Subtrees(instance, garg, most, root)
    best = regrown(instance, tree, budget, root, most)
    while (size := len(best.vertices) + 1) <= most:
        starts = [parts.cheapest(size), _extended(instance, best, size)]
        starts = [start for start in starts if len(start.vertices) == size]
        found = improve(instance, starts, root, Fraction(0), prefixed(progress, f"k = {size}"))
        best = max(best, regrown(instance, found, budget, root, most), key=merit)
        if len(best.vertices) < size:
            break
    return best


def _extended(instance: Instance, tree: Tree, size: int) -> Tree:
    """The minimum spanning tree of these vertices and the nearest others, up to `size` in all."""
    prim = Prim(instance)
    vertices, _ = prim.extend(tree.vertices, size)
    return instance.tree(vertices, prim.span(vertices))
