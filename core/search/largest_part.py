"""The largest subtree of a tree that a budget pays for, without a table of every size at every vertex.

Give each vertex a prize, and call a subtree's cost less its prizes its *net*. A subtree that is large and
within the budget has a net close to the least of all. Then so has each of its parts among its own rivals,
or swapping that part would beat the least. So a table needs only the sizes near its own best net.
"""

from __future__ import annotations

from fractions import Fraction
from math import floor

from kmst.core.graphs.instance import Instance, Tree
from kmst.core.search.subtrees import SubtreeTables, Table, hang

SCALE = 256  # prizes and nets are in this fraction of the instance's unit


def largest_part(instance: Instance, tree: Tree, budget: Fraction, root: int | None = None) -> Tree:
    """The cheapest of the largest subtrees within the budget. With a root, only those that hold it count."""
    if tree.cost <= budget:
        return tree
    edges, top = instance.tree_edges(tree), tree.vertices[0] if root is None else root
    below, allowed = hang(instance, edges, top), floor(budget * instance.denominator)

    def best(prize: int) -> tuple[int, int]:
        """The least net of any subtree, and that subtree's cost."""
        hanging: dict[int, tuple[int, int]] = {}
        for vertex in reversed(below):
            net, cost = -prize, 0
            for child, edge in below[vertex].items():
                if (more := hanging[child][0] + SCALE * instance.costs[edge]) < 0:
                    net, cost = net + more, cost + hanging[child][1] + instance.costs[edge]
            hanging[vertex] = net, cost
        return min(hanging.values()) if root is None else hanging[root]

    # Any prize gives the right answer. The tables are shortest where the best subtree just breaks the budget.
    low, prize = 0, SCALE * max(instance.costs[edge] for edge in edges) + 1
    while prize - low > 1 + prize // SCALE:
        middle = (low + prize) // 2
        low, prize = (low, middle) if best(middle)[1] > allowed else (middle, prize)
    worth = SCALE * allowed - best(prize)[0]  # no subtree within the budget has more in prizes

    slack = 2 * prize
    while True:
        tables = _NearBest(instance, edges, top, root is not None, prize, slack, allowed)
        size = tables.largest()
        if (needed := worth - prize * size) <= slack:
            return instance.tree(*tables.choose(size))
        slack = min(needed, 4 * slack)


class _NearBest(SubtreeTables):
    """Exact for each subtree within the budget whose net is within `slack` of the least."""

    def __init__(
        self,
        instance: Instance,
        edges: list[int],
        top: int,
        rooted: bool,
        prize: int,
        slack: int,
        allowed: int,
    ) -> None:
        self._prize, self._slack, self._allowed = prize, slack, allowed
        self._never = sum(instance.costs[edge] for edge in edges) + 1  # the cost of a size that was left out
        super().__init__(instance, edges, top, rooted, 1, len(edges) + 1)

    def largest(self) -> int:
        tables = (self._tables[top][-1] for top in self._tops)
        sizes = (
            size for own in tables for size, cost in enumerate(own.costs, own.first) if cost <= self._allowed
        )
        return max(sizes, default=0)

    def _nets(self, table: Table) -> list[int]:
        return [SCALE * cost - self._prize * size for size, cost in enumerate(table.costs, table.first)]

    def _kept(self, table: Table) -> Table:
        nets = self._nets(table)
        most, start, end = min(nets) + self._slack, 0, len(nets)
        while nets[start] > most:
            start += 1
        while nets[end - 1] > most:
            end -= 1
        return Table(table.available, table.first + start, table.costs[start:end])

    def _offer(self, child: int, edge: int) -> Table:
        available, first, below = self._tables[child][-1]
        offer = Table(available, first, [self._costs[edge] + rest for rest in below])
        if SCALE * offer.costs[0] - self._prize * first < -self._slack:  # taking nothing is far from the best
            return offer
        return self._kept(Table(available, 0, [0, *[self._never] * (first - 1), *offer.costs]))
