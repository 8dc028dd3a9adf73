"""Cheaper trees than Garg's: extend a tree, span it anew, and keep its best k vertices."""

from __future__ import annotations

from kmst.core.graph import Instance, Tree
from kmst.core.spanning import prim, span
from kmst.core.subtree import SubtreeTables
from kmst.core.threshold import Progress, quiet


def improve(instance: Instance, tree: Tree, root: int | None, progress: Progress = quiet) -> Tree:
    k = len(tree.vertices)
    while True:
        before = tree
        for extra in (1, 4, 16, 64, 256):
            progress("local search")
            vertices, _ = prim(instance, tree.vertices, k + extra)
            top = vertices[0] if root is None else root
            kept, _ = SubtreeTables(instance, span(instance, vertices), top, root is not None, k, k).choose(k)
            tree = min(tree, instance.tree(kept, span(instance, kept)), key=lambda tree: tree.cost)
        if tree is before:
            return tree
