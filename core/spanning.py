"""Prim's algorithm, to span given vertices or to extend a tree."""

from __future__ import annotations

from collections.abc import Container, Sequence
from heapq import heappop, heappush

from kmst.core.graph import Instance


def prim(
    instance: Instance, start: Sequence[int], size: int, within: Container[int] | None = None
) -> tuple[list[int], list[int]]:
    """Add the nearest vertex to `start` until there are `size`, or none is left in reach.

    Returns all the vertices, and the edges that were added. A vertex offers one edge at a time,
    cheapest first, so most edges of a dense graph are never looked at.
    """
    halves, ends, costs = instance.halves, instance.ends, instance.costs
    vertices, edges, reached = list(start), [], set(start)
    unseen = {vertex: iter(halves[vertex]) for vertex in start}
    heap: list[tuple[int, int]] = []

    def offer(vertex: int) -> None:
        for half in unseen[vertex]:
            if (other := ends[half ^ 1]) not in reached and (within is None or other in within):
                heappush(heap, (costs[half >> 1], half))
                return

    for vertex in start:
        offer(vertex)
    while heap and len(vertices) < size:
        half = heappop(heap)[1]
        if (new := ends[half ^ 1]) not in reached:
            reached.add(new)
            vertices.append(new)
            edges.append(half >> 1)
            unseen[new] = iter(halves[new])
            offer(new)
        offer(ends[half])
    return vertices, edges


def span(instance: Instance, vertices: Sequence[int]) -> list[int]:
    """A minimum spanning tree of the subgraph that the vertices induce, or of the first one's component."""
    return prim(instance, vertices[:1], len(vertices), set(vertices))[1]
