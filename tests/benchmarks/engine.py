"""The engine's speed, against a peer and as the graph grows.

Times are process CPU seconds, with the graph already read.
The peer is what a user would do without kmst: 30 halvings of a uniform prize with pcst_fast.
"""

from __future__ import annotations

import json
import random
import resource
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from math import isqrt
from multiprocessing import get_context
from pathlib import Path
from statistics import mean, median
from time import process_time
from typing import NamedTuple, TypeVar

import networkx as nx

from kmst.core import read_graph, solve
from support import DATA, NO_DATA

T = TypeVar("T")
AGAINST_PEER = [
    ("tuwien/g10.dat", 400, 21),
    ("tuwien/g10.dat", 1000, 21),
    ("tsplib/pr1002.tsp", 250, 3),
]  # k, turns
SMALL, LARGE = 2_000, 20_000
SEEDS = range(101, 109)
SMALL_TO_A_LARGE = 4


class Figures(NamedTuple):
    seconds: float
    megabytes: float
    timeline_megabytes: float = 0


def alone(job: Callable[..., T], *arguments: object) -> T:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e6 / 1024
    )


def seconds(job: Callable[[], object]) -> float:
    start = process_time()
    job()
    return process_time() - start


def in_turns(job: Callable[[], object], other: Callable[[], object], turns: int) -> str:
    """One against the other in this process, after a turn to warm up."""
    times = [(seconds(job), seconds(other)) for _ in range(turns + 1)][1:]
    ours, theirs = map(median, zip(*times, strict=True))
    ratios = [a / b for a, b in times]
    spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
    return f"{ours:.2f} s against {theirs:.2f} s: {median(ratios):.2f} × ({spread})"


def memory_for(name: str, k: int) -> float:
    """The whole process's."""
    solve(read_graph(DATA / name), k)
    return peak_megabytes()


def random_pairs(n: int, rng: random.Random) -> Iterable[Sequence[int]]:
    """A random tree and 2n more edges."""
    return [(v, rng.randrange(v)) for v in range(1, n)] + [rng.sample(range(n), 2) for _ in range(2 * n)]


def grid_pairs(n: int, _: random.Random) -> Iterable[Sequence[int]]:
    side = isqrt(n)
    return [(v - 1, v) for v in range(n) if v % side] + [(v - side, v) for v in range(side, n)]


SPARSE = {"Random": random_pairs, "Grid": grid_pairs}


def solve_sparse(kind: str, n: int, seed: int) -> Figures:
    """Costs are 1 to 1000, and k = n/5. The memory is what the graph and the solve add."""
    before, rng = peak_megabytes(), random.Random(seed)
    graph = nx.empty_graph(n)
    graph.add_weighted_edges_from((u, v, rng.randint(1, 1000)) for u, v in SPARSE[kind](n, rng))
    start = process_time()
    solution = solve(graph, n // 5)
    taken, megabytes = process_time() - start, peak_megabytes() - before
    return Figures(
        taken, megabytes, len(json.dumps(solution.timeline.to_json(), separators=(",", ":"))) / 1e6
    )


def row(what: str, figure: str) -> None:
    print(f"| {what} | {figure} |", flush=True)


def against_peer(name: str, k: int, turns: int) -> None:
    """Making the peer's arrays is not timed."""
    import numpy as np
    from pcst_fast import pcst_fast

    graph = read_graph(DATA / name)
    edges = np.array(nx.convert_node_labels_to_integers(graph).edges)
    costs = np.array([float(cost) for _, _, cost in graph.edges(data="weight")])

    def bisect() -> None:
        low, high = 0.0, costs.max()
        for _ in range(30):
            prize = (low + high) / 2
            vertices, _ = pcst_fast(edges, np.full(len(graph), prize), costs, -1, 1, "gw", 0)
            low, high = (low, prize) if len(vertices) >= k else (prize, high)

    row(f"`{Path(name).stem}`, k = {k}", in_turns(lambda: solve(graph, k), bisect, turns))


def scaling(kind: str) -> None:
    """The two sizes take turns, several small graphs to a large one, so both meet the same noise."""
    smalls, larges = [], []
    for seed in SEEDS:
        larges.append(alone(solve_sparse, kind, LARGE, seed))
        smalls += (alone(solve_sparse, kind, SMALL, seed + 100 * i) for i in range(SMALL_TO_A_LARGE))
    for i, (what, unit) in enumerate([("time", "s"), ("memory", "MB"), ("timeline", "MB")]):
        small, large = (mean(figures[i] for figures in runs) for runs in (smalls, larges))
        row(
            f"{kind}, {LARGE:,} against {SMALL:,} vertices: mean {what}",
            f"{large:.2f} {unit} against {small:.2f} {unit}: {large / small:.1f} ×",
        )


def main() -> None:
    if not DATA.is_dir():
        print(NO_DATA)
    print("| What | Measured |\n|---|---|")
    if DATA.is_dir():
        row("`pr1002`, peak memory", f"{alone(memory_for, 'tsplib/pr1002.tsp', 250):.0f} MB")
    for kind in SPARSE:
        scaling(kind)
    # Last, because a child process starts with its parent's peak memory.
    for problem in AGAINST_PEER if DATA.is_dir() else ():
        against_peer(*problem)


if __name__ == "__main__":
    main()
