"""Spread a tree evenly over a box, keeping its edges from crossing.

Points are complex numbers. The box is centred on 0 and has one unit of area for each vertex.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

Points = NDArray[np.complex128]
Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
ASPECT = 1.7
AXES = np.exp(1j * np.pi * (np.arange(12) + 0.5) / 12)[:, None]


def corner(n: int) -> complex:
    """The top right corner of the box."""
    return complex((n * ASPECT) ** 0.5, (n / ASPECT) ** 0.5) / 2


def confined(points: Points, limit: complex) -> Points:
    x, y = points.real.clip(-limit.real, limit.real), points.imag.clip(-limit.imag, limit.imag)
    result: Points = x + 1j * y
    return result


def fitted(points: Points) -> Points:
    """Stretched to the box. A drawing that is nearly a line keeps its shape."""
    x, y, limit = points.real, points.imag, corner(len(points))
    width, height = np.ptp(x), np.ptp(y)
    across = (2 * x - x.min() - x.max()) / max(width, height / 2)
    up = (2 * y - y.min() - y.max()) / max(height, width / 3)
    result: Points = across * limit.real + 1j * up * limit.imag
    return result


def offsets(points: Points, starts: Points, ends: Points) -> Points:
    """The way to each point from the nearest point of a segment."""
    away, along = points - starts, ends - starts
    share = (away * along.conj()).real / (along.real**2 + along.imag**2 + 1e-18)
    result: Points = away - share.clip(0, 1) * along
    return result


def spread(points: Points, tree: Ints, lengths: Floats, steps: int, tick: Callable[[], None]) -> Points:
    """Move towards an even density, with edges near their lengths and vertices clear of each other."""
    n, (a, b) = len(points), tree
    even, moves = _even_shadows(n), np.zeros_like(points)
    for step in range(steps):
        tick()
        index = _index(points)
        v, edge = _near(index, points, tree)
        gaps = offsets(points[v], points[a[edge]], points[b[edge]])
        force = _evening(points, even) + _springs(points, tree, lengths) + _repulsion(index, points)
        push = 0.2 * np.maximum(0.7 - abs(gaps), 0) * _unit(gaps)
        force += (_opposed(push, v, a[edge], n) + _opposed(push, v, b[edge], n)) / 2
        moves = _capped(0.6 * moves + force, 0.3 * min(1, 4 * (1 - step / steps)))
        moves = confined(points + moves, corner(n)) - points
        moves = _held_back(moves, np.array([v, a[edge], b[edge]]), gaps)
        points = points + moves
    return points


def _even_shadows(n: int) -> Floats:
    """Where n points that fill the box evenly fall on each axis, in order."""
    limit = corner(n)
    sample = np.add.outer(np.linspace(-1, 1, 80) * limit.real, np.linspace(-1j, 1j, 47) * limit.imag).ravel()
    shadows: Floats = np.sort((sample / AXES).real)[:, (2 * np.arange(n) + 1) * len(sample) // (2 * n)]
    return shadows


def _evening(points: Points, even: Floats) -> Points:
    """Along each axis, pull every vertex to where an even filling has the point of its rank."""
    shadows, wanted = (points / AXES).real, np.empty_like(even)
    np.put_along_axis(wanted, shadows.argsort(axis=1), even, axis=1)
    return _capped(0.3 * ((wanted - shadows) * AXES).mean(axis=0), 0.2)


def _springs(points: Points, tree: Ints, lengths: Floats) -> Points:
    """Their pull is bounded, or the leaves of a hub would be crushed against it."""
    a, b = tree
    along = points[b] - points[a]
    return _opposed(_capped(0.15 * (along - lengths * _unit(along)), 0.3), a, b, len(points))


def _repulsion(index: KDTree, points: Points) -> Points:
    u, v = index.query_pairs(1.1, output_type="ndarray").T
    apart = points[u] - points[v]
    return _opposed(0.15 * (1.1 / (abs(apart) + 0.01) - 1) * _unit(apart), u, v, len(points))


def _near(index: KDTree, points: Points, tree: Ints) -> tuple[Ints, Ints]:
    """Pairs of a vertex and a nearby edge not its own. A long edge is looked up in pieces."""
    a, b = tree
    along = points[b] - points[a]
    pieces = (abs(along) / 1.4).astype(np.intp) + 1
    edge = np.repeat(np.arange(len(a)), pieces)
    share = (pieces.cumsum()[edge] - np.arange(len(edge)) - 0.5) / pieces[edge]
    middles = _index(points[a[edge]] + share * along[edge])
    found = index.sparse_distance_matrix(middles, 1.0, output_type="ndarray")
    v, edge = found["i"], edge[found["j"]]
    other = (v != a[edge]) & (v != b[edge])
    return v[other], edge[other]


def _held_back(moves: Points, trios: Ints, gaps: Points) -> Points:
    """Shorten moves, so that a vertex and an edge each go less than halfway across their gap."""
    closing = (moves[trios] * gaps.conj()).real * [[-1], [1], [1]] / (abs(gaps) ** 2 + 1e-30)
    excess = np.ones(len(moves))
    np.maximum.at(excess, trios.ravel(), closing.ravel() / 0.4)
    return moves / excess


def _index(points: Points) -> KDTree:
    return KDTree(np.column_stack([points.real, points.imag]))


def _unit(vectors: Points) -> Points:
    result: Points = vectors / (abs(vectors) + 1e-30)
    return result


def _capped(vectors: Points, length: float) -> Points:
    result: Points = vectors / np.maximum(abs(vectors) / length, 1)
    return result


def _opposed(forces: Points, u: Ints, v: Ints, n: int) -> Points:
    """The sum at each vertex, when each force acts on its u and in reverse on its v."""
    sums = np.zeros(n, np.complex128)
    np.add.at(sums, u, forces)
    np.subtract.at(sums, v, forces)
    return sums
