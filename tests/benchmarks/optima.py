"""The exact search where k is small. Times are process CPU seconds for the whole solve. Takes a seed."""

import random
import sys
from time import process_time

import networkx as nx

from kmst.core import solve

SECONDS = 30


def main(seed: int = 0) -> None:
    graphs = {f"{a} × {b} grid": nx.grid_2d_graph(a, b) for a, b in ((45, 5), (33, 33))}
    graphs |= {f"4-regular, {n} vertices": nx.random_regular_graph(4, n, seed) for n in (400, 1000)}
    print(f"| Graph | k | Cost | Gap after at most {SECONDS} s | Time |\n{'|---' * 5}|")
    for name, graph in graphs.items():
        rng = random.Random(seed)
        nx.set_edge_attributes(graph, {edge: rng.randint(1, 100) for edge in graph.edges}, "weight")
        for k in (len(graph) * percent // 100 for percent in (5, 10, 20)):
            start = process_time()
            solution = solve(graph, k, exact=True, time_limit=SECONDS)
            gap = "proven" if solution.optimal else f"{float(solution.gap):.2%}"
            print(f"| {name} | {k} | {solution.cost} | {gap} | {process_time() - start:.1f} s |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
