"""Where to draw the vertices of a graph that has no coordinates.

Sets grow mostly along the cheapest spanning tree, so the drawing is built around that tree.
"""

from __future__ import annotations

from bisect import bisect_left
from cmath import rect
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import (
    breadth_first_order,
    connected_components,
    minimum_spanning_tree,
    shortest_path,
)

from kmst.core.graphs.instance import Instance
from kmst.core.progress import Progress
from kmst.visualizer.page.clutter import Edges, crossings
from kmst.visualizer.page.spreading import ASPECT, Floats, Ints, Points, fitted, offsets, spread

MAX_TIDIED_VERTICES = 150
MAX_NATURAL_VERTICES = 400


def layout(instance: Instance, progress: Progress) -> list[list[float]]:
    """Points that fill a wide box, about 100 apart. They depend on the graph alone."""
    n, tick = instance.n, partial(progress, "laying out the graph")
    if not instance.costs:
        columns = round((ASPECT * n) ** 0.5)
        return [[100.0 * (v % columns), -100.0 * (v // columns)] for v in range(n)]
    edges = _edges(instance)
    points = _natural(instance, edges, tick)
    if points is None:
        points = _around_tree(n, edges, tick)
    return [[round(100 * z.real, 1), round(100 * z.imag, 1)] for z in points.tolist()]


def _edges(instance: Instance) -> Edges:
    """The tree and the cheapest other edges. Only the order of the costs counts, so none is too large."""
    n, costs = instance.n, instance.costs
    order = sorted(range(len(costs)), key=costs.__getitem__)
    ends = np.array(instance.ends).reshape(-1, 2)[order].T
    forest = minimum_spanning_tree(coo_array((np.arange(len(order)) + 1.0, tuple(ends)), shape=(n, n)))
    tree = np.sort(forest.data).astype(np.intp) - 1
    rest = np.delete(np.arange(len(order)), tree)[: max(2 * n, 40)]
    kept = np.concatenate([tree, rest])
    tree_costs = [costs[order[e]] for e in tree]
    ranks = np.array([bisect_left(tree_costs, costs[order[e]]) for e in kept]) / len(tree)
    weights = np.concatenate([np.ones(len(tree)), 0.08 + 0.17 * 0.5 ** (4 * np.arange(len(rest)) / n)])
    return Edges(ends[:, kept], 0.6 + 1.1 * ranks, weights)


def _natural(instance: Instance, edges: Edges, tick: Callable[[], None]) -> Points | None:
    """The graph's own shape, such as a grid or a ring, if that is clear as it is."""
    n, (a, b) = instance.n, edges.ends
    if n > MAX_NATURAL_VERTICES or len(a) < len(instance.costs):
        return None
    uniform = len(set(instance.costs)) == 1
    # Costs would only bend a mesh, so it is drawn by its edges alone.
    lengths = np.ones(len(a)) if n > 12 and len(a) > n else edges.lengths
    distances = shortest_path(coo_array((lengths, (a, b)), shape=(n, n)), method="D", directed=False)
    joined = np.isfinite(distances)
    distances[~joined] = distances[joined].max() + 0.5
    points = fitted(_level(_least_stress(distances, tick)))
    starts, ends = points[a], points[b]
    crossed = crossings(starts[:, None], ends[:, None], starts, ends)
    if uniform:  # symmetry is worth crossings, as in a complete graph, if the tree has none
        crossed = crossed[np.ix_(edges.in_tree, edges.in_tree)]
    # Equal costs make a regular shape, which is worth some crowding, most of all a line or a ring.
    chain = joined.all() and np.bincount(edges.ends.ravel()).max() <= 2
    gap = (0.35 if chain else 0.5) if uniform else 0.7
    crowded = (abs(points[:, None] - points) < gap).sum() > n
    grazed = (abs(offsets(points[:, None], starts, ends)) < 0.3).sum() > 2 * len(a)
    return None if crowded or grazed or crossed.any() else points


def _least_stress(distances: Floats, tick: Callable[[], None]) -> Points:
    """Classical scaling, and then stress majorization."""
    n, squares = len(distances), distances**2
    means = squares.mean(axis=0)
    values, vectors = np.linalg.eigh(squares - means - means[:, None] + means.mean())
    points: Points = vectors[:, :2] * abs(values[:2] / 2) ** 0.5 @ np.array([1, 1j])
    points += 1e-4 * np.exp(2j * np.pi * np.arange(n) / n)  # parts vertices that scaling puts in one place
    weights = 1 / (squares + np.eye(n)) - np.eye(n)
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / n)
    for _ in range(min(200, 8000 // n)):
        tick()
        apart = points[:, None] - points
        points = inverse @ (weights * distances / (abs(apart) + 1e-9) * apart).sum(axis=1)
    return points


def _level(points: Points) -> Points:
    """Turned to be as low as it can be, with the first vertex towards the top left."""
    turned = points * np.exp(1j * np.radians(np.arange(0, 180, 0.25)))[:, None]
    points = turned[np.ptp(turned.imag, axis=1).argmin()]
    points = -points if points[0].real > 0 else points
    result: Points = points.conj() if points[0].imag < 0 else points
    return result


def _around_tree(n: int, edges: Edges, tick: Callable[[], None]) -> Points:
    """Fan the tree out and spread it over the box. A small graph gets several tries, and is then tidied."""
    rng = np.random.default_rng(0)
    tree = edges.ends[:, edges.in_tree]
    degrees = np.bincount(tree.ravel())
    # A hub needs room for its neighbours, and its many long edges make each step slow.
    lengths = np.maximum(edges.lengths[edges.in_tree], 0.4 * degrees[tree].max(axis=0) ** 0.5)
    steps = min(40 + n, 200, 90_000 // int(degrees.max()))
    tries = [
        fitted(spread(0.9 * fitted(_level(_fan(n, edges, rng))), tree, lengths, steps, tick))
        for _ in range(3 if n <= 60 else 1)
    ]
    if n > MAX_TIDIED_VERTICES:
        return tries[0]
    return fitted(edges.tidy(min(tries, key=edges.clutter), min(16, 800 // n), rng, tick))


def _fan(n: int, edges: Edges, rng: np.random.Generator) -> Points:
    """The tree without crossings: each branch heads into a wedge of directions as wide as it is large."""
    depths, parents, sizes = _rooted(n, edges.ends[:, edges.in_tree])

    def draw(keys: Floats) -> Points:
        free, points = [0.0] * (n + 1), [0j] * (n + 1)
        for v in np.lexsort((keys, depths)).tolist():
            parent, wedge = parents[v], 2 * np.pi * sizes[v] / n
            free[v] = free[parent] + np.pi / n
            if sizes[v] < n:  # a little off the middle of the wedge, so that a long path can fold
                points[v] = points[parent] + rect(1, free[parent] + wedge * (0.3 + 0.4 * keys[v]))
            free[parent] += wedge
        return np.array(points[:n])

    def length(keys: Floats) -> float:
        starts, ends = draw(keys)[edges.ends]
        return float(abs(starts - ends) @ edges.weights**2)

    # The order of the branches is free, and is chosen to shorten the other edges.
    keys = rng.random(n)
    best = length(keys)
    for _ in range(min(3 * n, 30_000 // n)):
        other = np.where(rng.random(n) < 4 / n, rng.random(n), keys)
        if (found := length(other)) < best:
            keys, best = other, found
    return draw(keys)


def _rooted(n: int, tree: Ints) -> tuple[Floats, list[int], list[int]]:
    """Each vertex's depth, its parent and the size of its branch.

    Each part of the forest hangs by its centroid from an extra vertex, n.
    """
    parts = connected_components(coo_array((np.ones(tree.shape[1]), tuple(tree)), shape=(n, n)))[1]
    roots = np.unique(parts, return_index=True)[1]
    for _ in range(2):  # the first pass finds the centroids
        ends = np.hstack([tree, [roots, np.full_like(roots, n)]])
        links = coo_array((np.ones(n), tuple(ends)), shape=(n + 1, n + 1))
        order, parents = (found.tolist() for found in breadth_first_order(links, n, directed=False))
        sizes = [1] * (n + 1)
        for v in order[:0:-1]:
            sizes[parents[v]] += sizes[v]
        for v, whole in zip(order[1:], np.bincount(parts)[parts[order[1:]]], strict=True):
            if 2 * sizes[v] > whole:
                roots[parts[v]] = v
    return shortest_path(links, method="D", directed=False, indices=n)[:n], parents, sizes
