"""How cluttered a small drawing is, and a search that moves one vertex at a time to clear it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kmst.visualizer.page.spreading import Floats, Ints, Points, confined, corner, offsets


def crossings(a: Points, b: Points, c: Points, d: Points) -> NDArray[np.bool_]:
    """Whether segment ab crosses segment cd. To share an end is not to cross."""
    first, second, between = (b - a).conj(), (d - c).conj(), c - a
    result: NDArray[np.bool_] = ((first * between).imag * (first * (d - a)).imag < -1e-12) & (
        (second * between).imag * (second * (c - b)).imag < -1e-12
    )
    return result


@dataclass(frozen=True)
class Edges:
    """The edges that shape a drawing. Its clutter is a sum over crowding, strain, crossings and grazes."""

    ends: Ints  # two rows, and a column for each edge
    lengths: Floats
    weights: Floats  # 1 for an edge of the tree, much less for the others

    @property
    def in_tree(self) -> NDArray[np.bool_]:
        return self.weights > 0.5

    def clutter(self, points: Points) -> float:
        return sum(float(self._at(points, v, points[v : v + 1])[0]) for v in range(len(points)))

    def tidy(self, points: Points, sweeps: int, rng: np.random.Generator, tick: Callable[[], None]) -> Points:
        """Offer each vertex some places around it, nearer with each sweep, and move it to the best."""
        points, limit = points.copy(), corner(len(points))
        for reach in np.geomspace(1.2, 0.15, sweeps):
            tick()
            for v in range(len(points)):
                jumps = reach * np.linspace(0, 1.5, 24) ** 2 * np.exp(2j * np.pi * rng.random(24))
                places = confined(points[v] + jumps, limit)
                points[v] = places[self._at(points, v, places).argmin()]
        return points

    def _at(self, points: Points, v: int, places: Points) -> Floats:
        """The penalties that involve v, if it were at each of the places."""
        own = (self.ends == v).any(axis=0)
        neighbours = self.ends[:, own].sum(axis=0) - v
        mine, theirs = self.weights[own], self.weights[~own]
        here, far, (starts, ends) = places[:, None], points[neighbours], points[self.ends[:, ~own]]
        others = np.arange(len(points)) != v

        crowding = (1 / (abs(here - points[others]) ** 4 + 1e-9)).sum(axis=1)
        strain = (abs(here - far) - self.lengths[own]) ** 2 @ mine**2
        crossed = crossings(here[:, None], far[:, None], starts, ends) @ theirs**1.3 @ mine**1.3
        foreign = others & (np.arange(len(points)) != neighbours[:, None])
        grazes = _grazing(offsets(here, starts, ends), theirs).sum(axis=1)
        passed = _grazing(offsets(points, here[:, None], far[:, None]), mine[:, None])
        grazes += (passed * foreign).sum(axis=(1, 2))
        result: Floats = 0.8 * crowding + 7 * strain + 20 * grazes + 40 * crossed
        return result


def _grazing(gaps: Points, weights: Floats) -> Floats:
    """An edge of the tree needs room for an outline around it; another has only to miss the vertex."""
    result: Floats = weights**0.85 * np.maximum(1 - abs(gaps) / (0.35 + 0.5 * weights), 0) ** 2
    return result
