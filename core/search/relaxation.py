"""k-MST as a linear program: an arborescence on k vertices, with cuts and edges added as they are needed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain, compress

import numpy as np
from highspy import HighsModelStatus
from scipy.sparse import csr_array, hstack, vstack

from kmst.core.search.branches import Branch, Floats, Ints, Mask, Network, Values
from kmst.core.search.cuts import Cut
from kmst.core.search.highs import new_highs, run

# Taken off each bound, for the rounding in working it out: so much, and this share of its terms' sizes.
MARGIN, RELATIVE_MARGIN = 1e-3, 1e-12
FAR = 1e12  # how far to follow a ray of duals, along which the bound of an empty branch rises without end
PATIENCE = 10  # a cut that has been idle for this many runs is not handed on


class Relaxation:
    """The columns are y, r, and the x of the edges that are `included`. The rows say:

    - v is in the tree if it is the root or an arc enters it: r[v] + x(into v) = y[v].
    - There are k vertices and one root.
    - An edge is used no more than either end: x[uv] + x[vu] ≤ y[v].
    - For each cut, y[target] ≤ r(members) + x(into members).
    - For each forbidden set, y(set) ≤ k − 1.

    All of them hold for every branch on the network, so branches share it and differ in their bounds.
    """

    def __init__(self, network: Network, k: int) -> None:
        self.network, self._k, self.highs = network, k, new_highs()
        n = network.n
        self.included: Mask = np.zeros(len(network.tails) // 2, bool)
        self._arcs: Ints = np.zeros(0, np.int64)  # of the columns after y and r
        self._upper: Floats = np.zeros(0)  # per row
        self._matrix = csr_array((0, 2 * n))
        self._cuts: list[Cut] = []
        self._cut_rows: Ints = np.zeros(0, np.int64)
        self._idle: Ints = np.zeros(0, np.int64)  # per cut: the runs since it last had a dual
        self._sets = csr_array((0, n))  # the members of each cut
        self.highs.addVars(2 * n, np.zeros(2 * n), np.ones(2 * n))

        each = _ones([[v] for v in range(n)], n)
        totals = _ones([range(n), range(n, 2 * n)], 2 * n)
        self._add_rows(vstack([hstack([-each, each]), totals]), np.append(np.zeros(n), [k, 1]), equal=True)

    def add_edges(self, edges: Mask) -> None:
        arcs = np.flatnonzero(np.repeat(edges, 2))
        count, first, network = len(arcs), self._matrix.shape[1], self.network
        entering = self._entering(self._sets, arcs).tocoo()
        rows = np.append(network.heads[arcs], self._cut_rows[entering.row])
        entries = np.append(np.ones(count), -entering.data), (rows, np.append(np.arange(count), entering.col))
        columns = csr_array(entries, shape=(len(self._upper), count)).tocsc()
        bounds = np.zeros(count), np.ones(count)
        self.highs.addCols(
            count,
            network.costs[arcs],
            *bounds,
            columns.nnz,
            columns.indptr[:-1],
            columns.indices,
            columns.data,
        )
        self._matrix = hstack([self._matrix, columns], format="csr")
        self._arcs = np.append(self._arcs, arcs)
        self.included |= edges

        place = np.arange(count)
        used = np.column_stack([network.tails[arcs], first + place, first + (place ^ 1)]).ravel()
        pairs = np.tile([-1.0, 1.0, 1.0], count), used, 3 * np.arange(count + 1)
        self._add_rows(csr_array(pairs, shape=(count, first + count)), np.zeros(count))

    def add_cuts(self, cuts: Sequence[Cut]) -> None:
        sets = _ones([cut.members for cut in cuts], self.network.n)
        targets = _ones([[cut.target] for cut in cuts], self.network.n)
        self._idle = np.append(self._idle, np.zeros(len(cuts), np.int64))
        self._cuts += cuts
        self._cut_rows = np.append(self._cut_rows, len(self._upper) + np.arange(len(cuts)))
        self._sets = vstack([self._sets, sets], format="csr")
        self._add_rows(hstack([targets, -sets, -self._entering(sets, self._arcs)]), np.zeros(len(cuts)))

    def forbid(self, vertices: Sequence[int]) -> None:
        """Rule out the trees on exactly these k vertices."""
        self._add_rows(_ones([vertices], self._matrix.shape[1]), np.array([self._k - 1.0]))

    def narrowed(self, branch: Branch) -> tuple[Branch, Relaxation]:
        """The branch on a network of its own, and a relaxation with the edges and cuts that still matter."""
        compact = branch.compact()
        smaller = Relaxation(compact.network, self._k)
        smaller.add_edges(self.included[branch.edges])
        number = np.where(branch.vertices, np.cumsum(branch.vertices) - 1, -1).tolist()
        cuts = dict.fromkeys(
            Cut(tuple(number[v] for v in members if number[v] >= 0), number[target])
            for members, target in compress(self._cuts, self._idle < PATIENCE)
            if number[target] >= 0
        )
        smaller.add_cuts([cut for cut in cuts if len(cut.members) > 2])
        return compact, smaller

    def solve(self, branch: Branch, tick: Callable[[], None]) -> tuple[Values | None, Floats]:
        """The best solution within the branch, if HiGHS finds one, and duals for `bound`."""
        highs = self.highs
        upper = np.concatenate([branch.vertices, branch.roots, branch.arcs[self._arcs]]).astype(float)
        lower = np.zeros(len(upper))
        lower[: self.network.n] = branch.required
        highs.changeColsBounds(len(upper), np.arange(len(upper)), lower, upper)
        status = run(highs, tick)
        if status == HighsModelStatus.kOptimal:
            found = highs.getSolution()
            duals = np.array(found.row_dual)
            self._idle = np.where(duals[self._cut_rows] == 0, self._idle + 1, 0)
            return self._split(np.array(found.col_value), np.zeros(len(branch.arcs))), duals
        if status == HighsModelStatus.kInfeasible and highs.getDualRayExist()[1]:
            return None, FAR * np.array(highs.getDualRay()[2])
        return None, np.zeros(len(self._upper))

    def bound(self, branch: Branch, duals: Floats) -> tuple[float, Values]:
        """A lower bound on the branch's trees, and the prices that each pays on top, as in `Branch.reduced`.

        It counts all the branch's arcs, included or not, and holds whatever the duals are.
        """
        n, free = self.network.n, branch.free
        duals = np.append(duals[: n + 2], np.minimum(duals[n + 2 :], 0))  # only equations take either sign
        costs = np.append(np.zeros(2 * n), self.network.costs[self._arcs])
        y, r, x = self._split(costs - duals @ self._matrix, self._prices_left_out(branch, duals))
        gains = sum(np.minimum(prices, 0).sum() for prices in (y[free], r[branch.roots], x[branch.arcs]))
        bound = duals @ self._upper + y[branch.required].sum() + gains
        size = np.abs(duals) @ (np.diff(self._matrix.indptr) + self._upper) - gains
        prices = Values(np.where(free, y, 0), r, np.where(branch.arcs, x, 0))
        return float(bound - MARGIN - RELATIVE_MARGIN * size), prices

    def _prices_left_out(self, branch: Branch, duals: Floats) -> Floats:
        """Of the arcs that have no column. One that is not negative may be understated."""
        network = self.network
        binding = np.flatnonzero(duals[self._cut_rows])
        sets, widths = self._sets[binding], -duals[self._cut_rows[binding]]
        prices: Floats = network.costs - (duals[: network.n] + widths @ sets)[network.heads]
        near = np.flatnonzero((prices < 0) & branch.arcs & ~np.repeat(self.included, 2))
        if len(near):
            prices[near] += widths @ (sets[:, network.tails[near]] * sets[:, network.heads[near]])
        return prices

    def _entering(self, sets: csr_array, arcs: Ints) -> csr_array:
        """Which of these arcs enter each set."""
        heads = sets[:, self.network.heads[arcs]]
        return heads - heads * sets[:, self.network.tails[arcs]]

    def _split(self, columns: Floats, x: Floats) -> Values:
        n = self.network.n
        x[self._arcs] = columns[2 * n :]
        return Values(columns[:n], columns[n : 2 * n], x)

    def _add_rows(self, rows: csr_array, upper: Floats, equal: bool = False) -> None:
        rows, lower = rows.tocsr(), upper if equal else np.full(len(upper), -np.inf)
        self.highs.addRows(len(upper), lower, upper, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
        self._matrix = vstack([self._matrix, rows], format="csr")
        self._upper = np.append(self._upper, upper)


def _ones(rows: Sequence[Sequence[int]], width: int) -> csr_array:
    """The matrix with a 1 in each of these columns of each row."""
    columns = np.fromiter(chain.from_iterable(rows), np.int64)
    starts = np.cumsum([0, *map(len, rows)])
    return csr_array((np.ones(len(columns)), columns, starts), shape=(len(rows), width))
