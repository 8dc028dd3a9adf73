"""What a root, a budget and a tour cost beside a plain solve of the same graph and k, in CPU seconds."""

import random
from functools import partial
from statistics import median

import networkx as nx
from engine import alone, in_turns, peak_megabytes, row, seconds

from kmst.core import read_graph, solve, solve_budget, solve_tour
from support import DATA
from support.problems import weighted_grid

SEEDS = range(11, 14)
TURNS = 5


def rooted(graph, root):
    return partial(solve, graph, 10, root=root), partial(solve, graph, 10)


def budget(graph, k):
    """With the budget that leads to about this k."""
    return partial(solve_budget, graph, solve(graph, k).cost / 2), partial(solve, graph, k)


def star(seed, n):
    rng, graph = random.Random(seed), nx.star_graph(n - 1)
    nx.set_edge_attributes(graph, {edge: rng.randint(1, 100) for edge in graph.edges}, "weight")
    return partial(solve_tour, graph, n), partial(solve, graph, n)


def regular(seed, n):
    rng, graph = random.Random(seed), nx.random_regular_graph(4, n, seed)
    nx.set_edge_attributes(graph, {edge: rng.randint(1, 100) for edge in graph.edges}, "weight")
    return graph


def grid(seed, large):
    return weighted_grid(seed, 190 if large else 60)


# Each makes a problem and its plain solve, at the usual size or at ten times that.
GROWING = {
    "Rooted in the middle of a 60×60 grid, k = 10": lambda seed, large: rooted(
        grid(seed, large), 18145 if large else 1830
    ),
    "Budget on that grid, k = n/5": lambda seed, large: budget(graph := grid(seed, large), len(graph) // 5),
    "Tour of a star of 4,000 vertices": lambda seed, large: star(seed, 40_000 if large else 4000),
}
OTHERS = {
    "Rooted at a corner of that grid": lambda: rooted(grid(SEEDS[0], False), 0),
    "Rooted on a 50×50 grid, which can be drawn": lambda: rooted(weighted_grid(SEEDS[0], 50), 1275),
    "Rooted on a 4-regular graph of 3,600 vertices": lambda: rooted(regular(SEEDS[0], 3600), 0),
    "Budget on the 60×60 grid, k = 10": lambda: budget(grid(SEEDS[0], False), 10),
    "Budget on the 50×50 grid, k = n/5": lambda: budget(weighted_grid(SEEDS[0], 50), 500),
}


def taken(what, seed, large, plain):
    """Seconds, and the megabytes that the graph and the solve add."""
    before = peak_megabytes()
    return seconds(GROWING[what](seed, large)[plain]), peak_megabytes() - before


def growth(what, plain):
    runs = [[alone(taken, what, seed, large, plain) for large in (False, True)] for seed in SEEDS]
    time, memory = (median(large[i] / small[i] for small, large in runs) for i in (0, 1))
    return f"{time:.0f} × the time, {memory:.0f} × the memory"


def main():
    print("| At ten times the size | That problem, and the plain one |\n|---|---|")
    for what in GROWING:
        row(what, f"{growth(what, False)}; plain {growth(what, True)}")
    print("\n| What | Against the plain solve |\n|---|---|")
    for what, make in GROWING.items():
        for seed in SEEDS:
            row(f"{what}, seed {seed}", in_turns(*make(seed, False), TURNS))
    for what, make in OTHERS.items():
        row(what, in_turns(*make(), TURNS))
    if DATA.is_dir():
        row("Budget on `pr1002`, k = 500", in_turns(*budget(read_graph(DATA / "tsplib/pr1002.tsp"), 500), 2))


if __name__ == "__main__":
    main()
