"""k-MST as an integer program: an arborescence on k vertices, with cycles cut off as they appear."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future, wait
from itertools import chain, pairwise
from threading import Event, Thread
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array, hstack

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Row = tuple[float, float, Sequence[int], Sequence[float]]  # lower, upper, columns, coefficients
Cut = tuple[list[int], int]  # a set, and a vertex in it that is in the tree by more than what enters the set
INFINITY = float("inf")
POLL = 0.05  # seconds between two ticks while HiGHS runs
OPTIONS = {
    "output_flag": False,
    "threads": 1,
    "presolve": "off",  # it can outlast the rest of the search, and cannot be interrupted
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    # The start is usually optimal already, so the time is better spent on the bound.
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
}


class Formulation:
    """Four blocks of columns, each from 0 to 1.

    y[v]: v is in the tree. r[v]: v is its root. p[v]: the root is v or comes before it in `order`.
    x[a]: arc a is in the tree. Arcs 2i and 2i + 1 are the two directions of the i-th edge added.
    The root is the tree's first vertex in `order`, so that each tree is just one solution.
    """

    def __init__(self, order: Sequence[int], k: int, root: int | None) -> None:
        self._n = n = len(order)
        self._order, self._k, self._integral = order, k, False
        self.tails: Ints = np.zeros(0, np.int64)
        self._sets = csr_array((n, 0))  # per vertex: the rows of the cuts whose set holds it
        self.highs = highs = highspy.Highs()
        for name, value in OPTIONS.items():
            highs.setOptionValue(name, value)

        lower = np.zeros(3 * n)
        if root is not None:
            lower[root] = 1
        highs.addVars(3 * n, lower, np.ones(3 * n))
        y, r, p = 0, n, 2 * n
        rows: list[Row] = [(0, 0, [y + v, r + v], [-1, 1]) for v in range(n)]  # the arcs into v join row v
        rows.append((k, k, range(n), [1] * n))
        rows += ((-INFINITY, 0, [y + v, p + v], [1, -1]) for v in range(n))
        rows.append((0, 0, [r + order[0], p + order[0]], [1, -1]))
        rows += ((0, 0, [p + u, r + v, p + v], [1, 1, -1]) for u, v in pairwise(order))
        rows.append((1, 1, [p + order[-1]], [1]))
        self._add_rows(rows, [[]] * len(rows))

    @property
    def heads(self) -> Ints:
        return self.tails.reshape(-1, 2)[:, ::-1].ravel()

    def add_edges(self, ends: Ints, costs: Floats) -> None:
        """`ends` has a row for each edge."""
        arcs, heads = 2 * len(ends), ends[:, ::-1].ravel()
        cuts = self._sets[ends.ravel()] * self._sets[heads]
        columns = cuts + csr_array((np.ones(arcs), (np.arange(arcs), heads)), shape=cuts.shape)
        bounds, entries = (
            (np.zeros(arcs), np.ones(arcs)),
            (columns.indptr[:-1], columns.indices, columns.data),
        )
        self.highs.addCols(arcs, np.repeat(costs, 2), *bounds, columns.nnz, *entries)
        self.tails = np.concatenate([self.tails, ends.ravel()])

    def drop_edges(self, dropped: NDArray[np.bool_]) -> None:
        gone = np.repeat(dropped, 2)
        self.highs.deleteCols(int(gone.sum()), 3 * self._n + np.flatnonzero(gone))
        self.tails = self.tails[~gone]

    def reduced_costs(self, ends: Ints, costs: Floats, below: float) -> Floats:
        """Of edges not yet added, in the better direction. Those of `below` or more may be understated."""
        duals = np.array(self.highs.getSolution().row_dual)
        reduced: Floats = costs - duals[ends].max(axis=1)
        near = np.flatnonzero(reduced < below)
        binding = np.flatnonzero(duals < 0)
        sets = self._sets[:, binding]
        reduced[near] -= (sets[ends[near, 0]] * sets[ends[near, 1]]) @ duals[binding]
        return reduced

    def forbid_cycles(self, cuts: Sequence[Cut]) -> None:
        """For each set S and vertex v in it, x(S) ≤ y(S − v): if v is in the tree, a path enters S."""
        n, heads, by_tail = self._n, self.heads, np.argsort(self.tails, kind="stable")
        leaving = np.split(by_tail, np.searchsorted(self.tails[by_tail], np.arange(1, n)))
        rows: list[Row] = []
        for members, vertex in cuts:
            arcs = np.concatenate([leaving[v] for v in members])
            inside = np.zeros(n, bool)
            inside[members] = True
            columns = (3 * n + arcs[inside[heads[arcs]]]).tolist()
            others = [v for v in members if v != vertex]
            rows.append((-INFINITY, 0, columns + others, [1] * len(columns) + [-1] * len(others)))
        self._add_rows(rows, [members for members, _ in cuts])

    def forbid_vertices(self, vertices: Sequence[int]) -> None:
        """Rule out the trees on exactly these k vertices."""
        self._add_rows([(-INFINITY, self._k - 1, vertices, [1] * self._k)], [[]])

    def make_integral(self) -> None:
        self._integral, count = True, self.highs.getNumCol()
        self.highs.changeColsIntegrality(count, np.arange(count), np.ones(count, np.uint8))

    def start_from(self, edges: Iterable[tuple[int, int]]) -> None:
        """Offer a tree as the first incumbent. HiGHS ignores it if it has been ruled out."""
        n, around = self._n, dict[int, list[int]]()
        for u, v in edges:
            around.setdefault(u, []).append(v)
            around.setdefault(v, []).append(u)
        first = next(i for i, v in enumerate(self._order) if v in around)
        reached, parents = [self._order[first]], np.full(n, -1)
        for vertex in reached:
            children = [v for v in around[vertex] if v != parents[vertex]]
            parents[children] = vertex
            reached += children
        values = np.concatenate([np.zeros(3 * n), parents[self.heads] == self.tails])
        values[[*reached, n + reached[0], *(2 * n + v for v in self._order[first:])]] = 1
        self.highs.setSolution(len(values), np.arange(len(values)), values)

    def split(self, values: Any) -> tuple[Floats, Floats, Floats]:
        """A value for each column, as those of y, r and x."""
        values = np.array(values)
        return values[: self._n], values[self._n : 2 * self._n], values[3 * self._n :]

    def run(self, seconds: float, tick: Callable[[], None]) -> Any:
        """Solve, and return the status. An exception from `tick` stops HiGHS first and is then raised.

        HiGHS keeps a scheduler for each thread that calls it. The caller's may have been started by other
        code, with a number of workers that ours must match, or before a fork, which leaves it waiting for
        workers that are gone. So each run has a new thread, and its scheduler ends with that.
        """
        highs, unwanted, ended = self.highs, Event(), Future[object]()

        def interrupt(event: Any) -> None:
            event.data_in.user_interrupt = unwanted.is_set()

        def work() -> None:
            try:
                ended.set_result(highs.run())
            except BaseException as error:
                ended.set_exception(error)

        callbacks = highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt
        for callback in callbacks:
            callback.subscribe(interrupt)
        # The limit of a linear program counts the earlier runs too; that of an integer program does not.
        highs.setOptionValue("time_limit", seconds + (0 if self._integral else highs.getRunTime()))
        thread = Thread(target=work)
        try:
            thread.start()
            tick()
            while wait([ended], POLL).not_done:
                tick()
        finally:
            unwanted.set()
            if thread.is_alive():
                thread.join()
        for callback in callbacks:
            callback.clear()
        ended.result()
        return highs.getModelStatus()

    def _add_rows(self, rows: list[Row], sets: list[list[int]]) -> None:
        """An edge that is added later joins the rows whose set holds both its ends."""
        lower, upper, columns, values = zip(*rows, strict=True)
        starts = np.cumsum([0, *map(len, columns)])
        entries = starts[:-1], np.concatenate(columns), np.concatenate(values)
        self.highs.addRows(len(rows), lower, upper, starts[-1], *entries)
        members = np.fromiter(chain.from_iterable(sets), np.int64)
        held = np.ones(len(members)), members, np.cumsum([0, *map(len, sets)])
        self._sets = hstack([self._sets, csc_array(held, shape=(self._n, len(rows)))], format="csr")
