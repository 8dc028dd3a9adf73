"""Complete graphs on points in the plane, with distances rounded exactly."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import isqrt
from typing import Any, TypeVar

import networkx as nx

from kmst.core.errors import InputError
from kmst.core.graphs.limits import MAX_EXPONENT, check_complete, common_denominator
from kmst.core.graphs.numbers import Number, ratio

Point = tuple[int | Fraction, int | Fraction]
_Label = TypeVar("_Label", bound=Hashable)


def complete_graph(points: Mapping[_Label, Point], decimals: int) -> nx.Graph[Any]:
    """Join every pair of points at their distance, rounded half up to `decimals` places.

    Edges are added in the order (0, 1), (0, 2), …, (1, 2), …. Takes O(n²) integer square roots.
    Raises InputError if the graph would pass the size limit.
    """
    check_complete(len(points))
    if not 0 <= decimals <= MAX_EXPONENT:
        raise InputError(f"Distances can be rounded to between 0 and {MAX_EXPONENT} decimals.")
    unit = 10**decimals
    cost = cache(lambda units: ratio(units, unit)) if decimals else int

    graph: nx.Graph[Any] = nx.Graph(point_decimals=decimals)
    graph.add_nodes_from((label, {"x": x, "y": y}) for label, (x, y) in points.items())
    for (u, v), units in zip(combinations(points, 2), distances(points.values(), decimals), strict=True):
        graph.add_edge(u, v, weight=cost(units))
    return graph


def distances(points: Iterable[Sequence[Number]], decimals: int) -> Iterator[int]:
    """The costs of `complete_graph`, in its order, counted in units of their last decimal."""
    grid, scale = on_grid(points)
    above, below = 4 * 100**decimals, scale * scale
    for (ux, uy, uz), (vx, vy, vz) in combinations(_solid(grid), 2):
        x, y, z = ux - vx, uy - vy, uz - vz
        # ⌊d + ½⌋ = (⌊2d⌋ + 1) // 2, and ⌊2d⌋ is the integer square root of ⌊4d²⌋.
        yield (isqrt((x * x + y * y + z * z) * above // below) + 1) // 2


def suitable_decimals(points: Iterable[Sequence[Number]]) -> int:
    """The fewest decimals that give the points' extent five digits and their closest pair two."""
    grid, scale = on_grid(set(map(tuple, points)))
    if len(grid) < 2:
        return 0
    check_complete(len(grid))
    extent = max(max(axis) - min(axis) for axis in zip(*grid, strict=True))
    closest = min(
        max(abs(ux - vx), abs(uy - vy), abs(uz - vz))
        for (ux, uy, uz), (vx, vy, vz) in combinations(_solid(grid), 2)
    )
    decimals = 0
    while decimals < MAX_EXPONENT and min(extent, 1000 * closest) * 10**decimals < 10_000 * scale:
        decimals += 1
    return decimals


def _solid(grid: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    return [(*point, 0)[:3] for point in grid]


def on_grid(points: Iterable[Sequence[Number]]) -> tuple[list[tuple[int, ...]], int]:
    """The points scaled to whole coordinates, and the scale."""
    listed = list(points)
    scale = common_denominator((value for point in listed for value in point), "coordinates")
    return [tuple(int(value * scale) for value in point) for point in listed], scale
