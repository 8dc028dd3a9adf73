"""Tours against known ones, and trees within a budget against the optimum.

Times are process CPU seconds. That of the local search is for the whole solve with `improve=True`.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from statistics import mean
from time import process_time
from typing import TypeVar

import networkx as nx

from kmst.core import read_graph, solve_budget, solve_tour
from kmst.core.graphs.instance import Graph, from_networkx
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.problems.tour import make_tour
from support import DATA, NO_DATA, data_rows
from support.graphs import clumps, tie_heavy
from support.problems import HUBS, weighted_grid
from support.reference import optima

T = TypeVar("T")
TIMES = "Time", "Time, improved"
SMALL_GRAPHS = 40  # of each kind
MOST_VERTICES = 1000  # of a published graph whose optimum is tried as a budget


def timed(work: Callable[[], T]) -> tuple[T, float]:
    start = process_time()
    return work(), process_time() - start


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def heading(title: str, *names: str) -> None:
    print(f"\n{title}\n")
    row(*names)
    print("|---" * len(names) + "|")


def known_tours(rooted: bool) -> None:
    title = "Tours through vertex 1" if rooted else "Free tours"
    heading(f"{title}, against the known ones", "Graph", "k", "Known", "Plain", "Improved", *TIMES)
    excesses = []
    for known in data_rows("tours.csv"):
        graph, k, cost = read_graph(DATA / known["file"]), int(known["k"]), int(known["cost"])
        solve = partial(solve_tour, graph, k, root=1 if rooted else None)
        tours, times = zip(timed(solve), timed(partial(solve, improve=True)), strict=True)
        excesses.append([float(tour.cost / cost - 1) for tour in tours])
        costs = (f"{tour.cost} ({excess:+.1%})" for tour, excess in zip(tours, excesses[-1], strict=True))
        row(known["file"], k, cost, *costs, *(f"{time:.2f} s" for time in times))
    for name, summary in (("Mean", mean), ("Worst", max)):
        row(name, "", "", *(f"{summary(column):+.1%}" for column in zip(*excesses, strict=True)), "", "")


def hubs() -> None:
    heading("What the tour adds to the tree, with k = 3n/4", "Graph", "n", "Tree", "Tour")
    for name, make in HUBS.items():
        for n in (4000, 16_000):
            answer, tree_time = timed(partial(find_answer, from_networkx(make(n)), 3 * n // 4))
            row(name, n, f"{tree_time:.2f} s", f"{timed(partial(make_tour, answer))[1]:.2f} s")


def random_points(seed: int) -> Graph:
    rng = random.Random(seed)
    points = [complex(rng.randrange(100), rng.randrange(100)) for _ in range(12)]
    graph = nx.complete_graph(len(points))
    nx.set_edge_attributes(
        graph, {(u, v): round(abs(points[u] - points[v])) for u, v in graph.edges}, "weight"
    )
    return graph


def budgets_of(graph: Graph, root: object, rng: random.Random) -> Iterator[tuple[int, int]]:
    """Budgets that are only just enough for some size, each with the most vertices that fit."""
    costs = optima(graph, root)
    for budget in sorted({rng.choice(costs) for _ in range(3)}):
        yield budget, sum(cost <= budget for cost in costs)


def small_budgets() -> None:
    names = "Graphs", "Root", "Budgets", "Optimal", "Optimal, improved", "Least share", "Least, improved"
    heading("Budgets on graphs of up to 12 vertices, against brute force", *names)
    kinds: dict[str, Callable[[int], Graph]] = {
        "full of ties": partial(tie_heavy, most=12),
        "sparse clumps": partial(clumps, most=12),
        "points": random_points,
    }
    for name, make in kinds.items():
        for root in (None, 0):
            rng, shares = random.Random(0), []
            for graph in map(make, range(SMALL_GRAPHS)):
                for budget, most in budgets_of(graph, root, rng):
                    found = (solve_budget(graph, budget, root=root, improve=on) for on in (False, True))
                    shares.append([len(result.tree) / most for result in found])
            columns = list(zip(*shares, strict=True))
            optimal = (f"{column.count(1) / len(column):.1%}" for column in columns)
            least = (f"{min(column):.0%}" for column in columns)
            row(name, "no" if root is None else "yes", len(shares), *optimal, *least)


def published_budgets() -> None:
    names = "Graph", "B", "k that fits", "Plain", "Improved", "Upper bound", *TIMES
    heading("Budgets that are the published optimum for k", *names)
    for known in data_rows("optima.csv"):
        if len(graph := read_graph(DATA / known["file"])) <= MOST_VERTICES:
            solve = partial(solve_budget, graph, Fraction(known["optimum"]))
            results, times = zip(timed(solve), timed(partial(solve, improve=True)), strict=True)
            sizes = *(len(result.tree) for result in results), results[0].upper_bound
            row(known["file"], known["optimum"], known["k"], *sizes, *(f"{time:.2f} s" for time in times))


def sparse_tours() -> None:
    heading("Tours on grids with random costs", "n", "k", "Bound", "Plain", "Improved", *TIMES)
    for side, k in ((30, 300), (100, 300), (100, 5000)):
        solve = partial(solve_tour, weighted_grid(0, side), k)
        tours, times = zip(timed(solve), timed(partial(solve, improve=True)), strict=True)
        costs = round(tours[0].lower_bound), *(tour.cost for tour in tours)
        row(side**2, k, *costs, *(f"{time:.2f} s" for time in times))


if __name__ == "__main__":
    if data_rows("tours.csv"):
        known_tours(rooted=False)
        known_tours(rooted=True)
        published_budgets()
    else:
        print(NO_DATA)
    small_budgets()
    sparse_tours()
    hubs()
