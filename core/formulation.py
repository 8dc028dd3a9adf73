"""k-MST as an integer program in HiGHS: an arborescence on k vertices, with cycles cut off as they appear."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Row = tuple[float, float, Sequence[int], Sequence[float]]  # lower, upper, columns, coefficients
INFINITY = float("inf")


class Formulation:
    """Four blocks of columns, each from 0 to 1.

    y[v]: v is in the tree. r[v]: v is its root. p[v]: the root is v or comes before it in `order`.
    x[a]: arc a is in the tree. Arcs 2e and 2e + 1 are the two directions of edge e.
    The root is the tree's first vertex in `order`, so that each tree is just one solution.
    """

    def __init__(self, order: Sequence[int], tails: Ints, costs: Floats, k: int, root: int | None) -> None:
        self.n = n = len(order)
        self.order, self.k, self.integral = order, k, False
        self.tails, self.heads = tails, tails.reshape(-1, 2)[:, ::-1].ravel()
        self.highs = highs = highspy.Highs()
        options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 0.0}
        for name, value in options.items():
            highs.setOptionValue(name, value)

        lower = np.zeros(3 * n)
        if root is not None:
            lower[root] = 1
        highs.addVars(3 * n, lower, np.ones(3 * n))
        rows: list[Row] = [(0, 0, [v, n + v], [-1, 1]) for v in range(n)]  # the arcs into v go in row v
        rows.append((k, k, range(n), [1] * n))
        rows += ((-INFINITY, 0, [v, 2 * n + v], [1, -1]) for v in range(n))
        rows.append((0, 0, [n + order[0], 2 * n + order[0]], [1, -1]))
        rows += (
            (0, 0, [2 * n + order[i - 1], n + order[i], 2 * n + order[i]], [1, 1, -1]) for i in range(1, n)
        )
        rows.append((1, 1, [2 * n + order[-1]], [1]))
        self._add(rows)
        arcs = len(tails)
        ones = np.ones(arcs)
        highs.addCols(arcs, np.repeat(costs, 2), 0 * ones, ones, arcs, np.arange(arcs), self.heads, ones)

    def forbid_cycles(self, cuts: Iterable[tuple[Sequence[int], int]]) -> None:
        """For each set S and vertex v in it, x(S) ≤ y(S − v): if v is in the tree, a path enters S."""
        by_tail = np.argsort(self.tails, kind="stable")
        leaving = np.split(by_tail, np.searchsorted(self.tails[by_tail], np.arange(1, self.n)))
        rows: list[Row] = []
        for members, vertex in cuts:
            arcs = np.concatenate([leaving[v] for v in members])
            inside = np.zeros(self.n, bool)
            inside[members] = True
            columns = (3 * self.n + arcs[inside[self.heads[arcs]]]).tolist()
            others = [v for v in members if v != vertex]
            rows.append((-INFINITY, 0, columns + others, [1] * len(columns) + [-1] * len(others)))
        self._add(rows)

    def forbid_vertices(self, vertices: Sequence[int]) -> None:
        """Rule out the trees on exactly these k vertices."""
        self._add([(-INFINITY, self.k - 1, vertices, [1] * self.k)])

    def drop_edges(self, dropped: NDArray[np.bool_]) -> None:
        gone = np.repeat(dropped, 2)
        self.highs.deleteCols(int(gone.sum()), 3 * self.n + np.flatnonzero(gone))
        self.tails, self.heads = self.tails[~gone], self.heads[~gone]

    def make_integral(self) -> None:
        self.integral, count = True, self.highs.getNumCol()
        self.highs.changeColsIntegrality(count, np.arange(count), np.ones(count, np.uint8))

    def start_from(self, edges: Iterable[tuple[int, int]]) -> None:
        """Offer a tree as the first incumbent. HiGHS ignores it if it has been ruled out."""
        n, around = self.n, dict[int, list[int]]()
        for u, v in edges:
            around.setdefault(u, []).append(v)
            around.setdefault(v, []).append(u)
        first = next(i for i, v in enumerate(self.order) if v in around)
        reached, parents = [self.order[first]], np.full(n, -1)
        for vertex in reached:
            children = [v for v in around[vertex] if v != parents[vertex]]
            parents[children] = vertex
            reached += children
        values = np.concatenate([np.zeros(3 * n), parents[self.heads] == self.tails])
        values[[*reached, n + reached[0], *(2 * n + v for v in self.order[first:])]] = 1
        self.highs.setSolution(len(values), np.arange(len(values)), values)

    def split(self, values: Any) -> tuple[Floats, Floats, Floats]:
        """A value for each column, as those of y, r and x."""
        values = np.array(values)
        return values[: self.n], values[self.n : 2 * self.n], values[3 * self.n :]

    def run(self, seconds: float, tick: Callable[[], None]) -> Any:
        """Solve, and return the status. An exception from `tick` stops HiGHS first and is then raised."""
        highs, raised = self.highs, list[BaseException]()

        def interrupt(event: Any) -> None:
            try:
                if not raised:
                    tick()
            except BaseException as error:
                raised.append(error)
            if raised:
                event.interrupt()

        callbacks = highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt
        for callback in callbacks:
            callback.subscribe(interrupt)
        highs.setOptionValue("time_limit", seconds + (0 if self.integral else highs.getRunTime()))
        highs.run()
        for callback in callbacks:
            callback.clear()
        if raised:
            raise raised[0]
        return highs.getModelStatus()

    def _add(self, rows: list[Row]) -> None:
        lower, upper, columns, values = zip(*rows, strict=True)
        starts = np.cumsum([0, *map(len, columns)])
        self.highs.addRows(
            len(rows), lower, upper, starts[-1], starts[:-1], np.concatenate(columns), np.concatenate(values)
        )
