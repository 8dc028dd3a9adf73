"""Step 2: a set's kernel is what is left of its tree once neutral leaves are pruned.

Kept as the run goes, a kernel changes in two ways. A neutral set that is absorbed is *pruned*.
It is *restored*, for good, when an edge that pruning will keep comes to touch it.
The kernel of a set is its vertices outside the pruned sets strictly inside it.
"""

from __future__ import annotations

from dataclasses import dataclass

from kmst.core.garg.forest import Forest


@dataclass(frozen=True)
class Kernels:
    sizes: list[int]  # per set
    restored: dict[int, list[int]]  # per union of two active sets: the neutral sets it brought back
    largest: int  # among the maximal sets


def kernels(forest: Forest, marked: bytearray | None = None) -> Kernels:
    """Every set's kernel, in near-linear time. `marked` stands in for the forest's own marks."""
    instance, marked, parents = forest.instance, marked or forest.marked, forest.parents
    ends, sizes = instance.ends, [1] * instance.n
    restored: dict[int, list[int]] = {}
    # Union-find towards the nearest enclosing set that no kept edge leaves yet.
    untouched = list(range(len(forest)))
    for node, ((a, b), edge) in enumerate(zip(forest.merges, forest.edges, strict=True), instance.n):
        if marked[a] or marked[b]:
            sizes.append(sizes[b if marked[a] else a])
            continue
        size = sizes[a] + sizes[b]
        touched = [ends[2 * edge], ends[2 * edge + 1]]
        for inner in touched:
            while inner != node:
                if (outer := untouched[inner]) != inner:
                    untouched[inner] = untouched[outer]
                    inner = untouched[outer]
                    continue
                parent = parents[inner]
                assert parent is not None, "it lies inside the union"
                untouched[inner] = parent
                if marked[inner]:
                    size += sizes[inner]
                    restored.setdefault(node, []).append(inner)
                    touched += instance.pair(forest.edge(parent))
                inner = parent
        sizes.append(size)
    return Kernels(sizes, restored, max(map(sizes.__getitem__, forest.roots)))


def largest_kernel(forest: Forest, marked: bytearray | None = None) -> int:
    """Only sets that are maximal at the end count: a kernel that was absorbed would break the bound."""
    return kernels(forest, marked).largest


def pruned_sets(forest: Forest, found: Kernels) -> list[int]:
    """The outermost sets that pruning removes from the final forest, last absorbed first."""
    back = {node for nodes in found.restored.values() for node in nodes}
    gone = bytearray(len(forest))
    pruned = []
    for node, children in forest.downwards():
        for child in children:
            cut = forest.marked[child] and child not in back
            gone[child] = gone[node] or cut
            if cut and not gone[node]:
                pruned.append(child)
    return pruned
