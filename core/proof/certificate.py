"""The proof that goes with an answer, as JSON data. docs/formats.md describes it."""

from __future__ import annotations

from functools import cache
from typing import Any

from kmst.core.garg.fence import Fence
from kmst.core.garg.recursion import Subproblem
from kmst.core.garg.run import Run
from kmst.core.graphs.instance import Instance, Tree, plain_label


def certificate(
    instance: Instance,
    k: int,
    root: int | None,
    tree: Tree,
    subproblems: list[Subproblem],
    fence: Fence | None,
) -> dict[str, Any]:
    bound = str(subproblems[0].bound)
    first = [_duals(fence.run, {fence.node: 1}, bound)] if fence else []
    return {
        "format": "kmst-certificate",
        "version": 1,
        "labels": [plain_label(label) for label in instance.labels],
        "k": k,
        "root": root,
        "tree": {"vertices": list(tree.vertices), "edges": [list(edge) for edge in tree.edges]},
        "cost": str(tree.cost),
        "lower_bound": bound,
        "subproblems": first + [_subproblem(sub, fence) for sub in subproblems],
    }


def _subproblem(sub: Subproblem, fence: Fence | None) -> dict[str, Any]:
    """A fence is listed first. The vertices that it left out add as much to k as to each set of the root."""
    handed_on = {s.node: s.subproblem + bool(fence) for s in sub.rich if s.subproblem is not None}
    data = _duals(sub.run, handed_on, str(sub.bound))
    if fence:
        data["sets"][data["vertices"].index(fence.root)]["vertices"] += fence.left_out
        data["vertices"] += fence.left_out
    return data


def _duals(run: Run, handed_on: dict[int, int], bound: str) -> dict[str, Any]:
    vertices = run.forest.instance.vertices
    text = cache(lambda ticks: str(run.clock.value(ticks)))
    contents: list[dict[str, list[int]]] = [{"vertices": [vertex]} for vertex in vertices]
    contents += ({"sets": list(children)} for children in run.forest.merges)
    return {
        "vertices": list(vertices),
        "lambda": str(run.at.value),
        "sets": [{"y": text(y), **content} for y, content in zip(run.duals, contents, strict=True)],
        "handed_on": [{"set": node, "subproblem": index} for node, index in handed_on.items()],
        "bound": bound,
    }
