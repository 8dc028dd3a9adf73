"""Garg's tree and the local search against known optima.

Times are process CPU seconds. That of the local search is for the whole solve with `improve=True`.
"""

from __future__ import annotations

import random
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from statistics import mean
from time import process_time
from typing import Any, NamedTuple

import networkx as nx

from kmst.core import Solution, read_graph, solve
from kmst.core.graphs.instance import Graph
from support import DATA, NO_DATA, data_rows

PROOF_SECONDS = 30
OTHER_FILES = [
    *(f"tsplib/{name}.tsp" for name in ("att48", "berlin52", "kroA100", "gr120")),
    *(f"steinlib/{name}.stp" for name in ("b01", "b18", "c01")),
    "pace2018/instance001.gr",
]
OTHER_SECONDS = 10


class Result(NamedTuple):
    excess: Fraction  # of the local search, over the optimum
    time_used: float  # of its allowance, which is three times the plain solve's time or one second


def timed(graph: Graph, k: int, **options: Any) -> tuple[Solution, float]:
    start = process_time()
    return solve(graph, k, **options), process_time() - start


def compare(name: str, graph: Graph, k: int, optimum: Fraction, note: str, root: object = None) -> Result:
    plain, plain_time = timed(graph, k, root=root)
    improved, time = timed(graph, k, root=root, improve=True)
    costs = (f"{s.cost} (+{float(s.cost / optimum - 1):.2%})" for s in (plain, improved))
    cells = name, k, optimum, *costs, f"{plain_time:.2f} s", f"{time:.2f} s", note
    print(f"| {' | '.join(map(str, cells))} |", flush=True)
    return Result(improved.cost / optimum - 1, time / max(3 * plain_time, 1))


def heading(title: str) -> None:
    print(
        f"\n{title}\n\n| Graph | k | Optimum | Garg | Local search | Plain time | With local search | Proof |"
    )
    print("|---" * 8 + "|")


def published(rows: list[dict[str, str]]) -> list[Result]:
    heading("Against the published optima")
    results = []
    for row in rows:
        path, k, optimum = DATA / row["file"], int(row["k"]), Fraction(row["optimum"])
        graph = read_graph(path)
        exact, seconds = timed(graph, k, exact=True, time_limit=PROOF_SECONDS)
        note = f"{seconds:.2f} s" if exact.optimal and exact.cost == optimum else "not proven"
        results.append(compare(f"`{path.stem}`", graph, k, optimum, note))
    return results


def other_graphs() -> Iterator[tuple[str, Graph]]:
    for name in OTHER_FILES if DATA.is_dir() else ():
        yield f"`{Path(name).stem}`", read_graph(DATA / name)
    for seed in range(3):
        rng, grid = random.Random(seed), nx.grid_2d_graph(12, 12)
        nx.set_edge_attributes(grid, {edge: rng.randint(1, 100) for edge in grid.edges}, "weight")
        yield f"12 × 12 grid, seed {seed}", grid


def others() -> list[Result]:
    heading("Against the exact search. Where that ran out of time, its lower bound stands in for the optimum")
    results: dict[bool, list[Result]] = {True: [], False: []}  # by whether the optimum is proven
    for name, graph in other_graphs():
        for k, root in (len(graph) // 5, None), (len(graph) // 2, None), (len(graph) // 5, next(iter(graph))):
            exact, seconds = timed(graph, k, root=root, exact=True, time_limit=OTHER_SECONDS)
            note = f"{seconds:.2f} s" if exact.optimal else "not proven"
            label = name if root is None else f"{name}, rooted"
            bound = exact.cost * (1 - (exact.gap or 0))
            results[exact.optimal].append(compare(label, graph, k, bound, note, root))
    if unproven := [float(result.excess) for result in results[False]]:
        print(f"\nLeft out below, as not proven: {len(unproven)}, all within {max(unproven):.2%} of a bound.")
    return results[True]


def summarize(where: str, results: list[Result]) -> None:
    excesses = [float(result.excess) for result in results]
    slowest = max(result.time_used for result in results)
    print(
        f"\nOn {len(results)} {where}, the local search is {mean(excesses):.2%} above on average and "
        f"{max(excesses):.2%} at worst. It takes at most {slowest:.0%} of its allowance."
    )


def main() -> None:
    if rows := data_rows("optima.csv"):
        summarize("published optima", published(rows))
    else:
        print(NO_DATA)
    summarize("other proven optima", others())


if __name__ == "__main__":
    main()
