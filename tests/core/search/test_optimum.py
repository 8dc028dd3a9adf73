import itertools
import random
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from kmst.core import InputError, read_graph, solve
from kmst.core.graphs.instance import from_networkx, to_networkx
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.search import optimum as search
from kmst.core.search.highs import OPTIONS, new_highs
from kmst.core.search.relaxation import Relaxation
from kmst.core.search.spanning import Prim
from support import DATA, data_rows
from support.graphs import clumps, tie_heavy
from support.problems import rooted_problems, weighted_grid
from support.reference import assert_k_tree, optimum
from support.skips import needs_data


def prove(graph, k, root=None):
    """The exact search straight from Garg's tree. Returns whether it found a cheaper one."""
    instance = from_networkx(graph)
    answer = find_answer(instance, k, None if root is None else list(graph).index(root)).optimized(60)
    last, tree = answer.outcomes[-1], to_networkx(graph, instance, answer.tree, "weight")
    assert_k_tree(graph, tree, k, last.cost)
    assert root is None or root in tree
    assert last.kind == "optimum"
    assert last.bound == last.cost == optimum(graph, k, root)
    return last.cost < answer.garg.cost


def test_agrees_with_brute_force():
    graphs = [*map(tie_heavy, range(15)), *(clumps(seed, 11) for seed in range(15))]
    assert sum(itertools.starmap(prove, rooted_problems(graphs))) > 5


def test_edges_that_the_first_relaxation_leaves_out_are_brought_in(monkeypatch):
    monkeypatch.setattr(search, "NEAREST", 0)
    assert sum(itertools.starmap(prove, rooted_problems(weighted_grid(seed, 3) for seed in range(12)))) > 5


@pytest.mark.parametrize(
    "cost",
    [
        lambda rng: Fraction(rng.randint(1, 50), rng.randint(1, 50)),
        lambda rng: rng.randint(1, 4 * 10**6),
        lambda rng: rng.randint(1, 3) * 10**30 + rng.randint(0, 9),
        lambda rng: Fraction(2 ** rng.randint(0, 1500), 2**1200),
    ],
    ids=["fractions", "near the largest total", "differences lost in floats", "beyond floats"],
)
def test_awkward_costs_stay_exact(cost):
    for seed in range(12):
        rng, graph = random.Random(seed), nx.gnm_random_graph(8, 22, seed)
        nx.set_edge_attributes(graph, {edge: cost(rng) for edge in graph.edges}, "weight")
        prove(graph, rng.randint(3, 6), rng.choice([None, 0]))


def from_a_poor_tree(graph, k, root):
    """The cost and bound that the search reaches from any tree, and with no bound to start from."""
    instance = from_networkx(graph)
    tree = instance.tree(*Prim(instance).extend([root or 0], k))
    tree, bound = search.find_optimum(instance, tree, root, Fraction(0), 60)
    return tree.cost, bound


@pytest.mark.parametrize("crowd", [0, 50], ids=["depth first", "best first"])
def test_branching_finds_the_optimum_without_guesses(monkeypatch, crowd):
    splits, choose = [], search.branching_vertex
    monkeypatch.setattr(search, "branching_vertex", lambda *given: splits.append(given[0]) or choose(*given))
    monkeypatch.setattr(search, "promising_sets", lambda *_: [])
    monkeypatch.setattr(search, "CROWD", crowd)
    for seed in range(20):
        graph, k, root = weighted_grid(seed, 4), 4 + seed % 3, [None, seed % 16][seed % 2]
        assert from_a_poor_tree(graph, k, root) == (optimum(graph, k, root),) * 2
    assert {branch.rooted for branch in splits} == {False, True}


@pytest.mark.parametrize("fails", [False, True], ids=["wrong duals", "no solution"])
def test_nothing_is_taken_on_trust_from_highs(monkeypatch, fails):
    solve_branch, rng = Relaxation.solve, np.random.default_rng(0)

    def unreliable(relaxation, branch, tick):
        solution, duals = solve_branch(relaxation, branch, tick)
        return None if fails else solution, duals * rng.uniform(0.8, 1.5, len(duals))

    monkeypatch.setattr(Relaxation, "solve", unreliable)
    monkeypatch.setattr(search, "promising_sets", lambda *_: [])
    for seed in range(8):
        graph, root = weighted_grid(seed, 3), [None, seed][seed % 2]
        assert from_a_poor_tree(graph, 5, root) == (optimum(graph, 5, root),) * 2


def test_out_of_time_gives_an_incumbent_and_a_true_bound(monkeypatch):
    """The clock ticks once a reading, so the search is cut short at every stage in turn."""
    answer = find_answer(from_networkx(weighted_grid(0, 12)), 28)
    clock = itertools.count().__next__
    monkeypatch.setattr(search, "monotonic", clock)
    best, bounds = answer.optimized(10**6).tree.cost, set()
    needed = clock()
    for readings in (1, 3, needed // 10, needed // 3, needed // 2):
        last = answer.optimized(readings).outcomes[-1]
        assert last.kind == "incumbent"
        assert answer.lower_bound <= last.bound <= best <= last.cost <= answer.tree.cost
        assert last.bound < last.cost
        bounds.add(last.bound)
    assert len(bounds) > 1


@pytest.mark.parametrize("split", [False, True], ids=["before branching", "in a branch"])
def test_progress_can_cancel_from_inside_highs(monkeypatch, split):
    running, solve_branch, cancelled = [], Relaxation.solve, threading.Event()

    def watched(relaxation, branch, tick):
        if branch.rooted == split:
            running.append(relaxation.highs)
            relaxation.highs.clearSolver()  # so that HiGHS has work to do, and cannot finish it first
            relaxation.highs.cbSimplexInterrupt.subscribe(lambda _: cancelled.wait(60))
        return solve_branch(relaxation, branch, tick)

    def cancel(text):
        assert threading.current_thread() is threading.main_thread()
        if running:
            cancelled.set()
            raise InterruptedError(text)

    monkeypatch.setattr(Relaxation, "solve", watched)
    monkeypatch.setattr(search, "TICK", 0)
    with pytest.raises(InterruptedError, match="exact search, gap"):
        find_answer(from_networkx(weighted_grid(1, 7)), 12).optimized(60, cancel)
    assert [highs.getModelStatus().name for highs in running] == ["kInterrupt"]


def test_highs_takes_every_option():
    """It passes over one that it does not know, and raises nothing."""
    highs = new_highs()
    assert {name: highs.getOptionValue(name)[1] for name in OPTIONS} == OPTIONS
    assert {highs.getOptionValue(name)[0].name for name in OPTIONS} == {"kOk"}


def test_threads_do_not_disturb_each_other():
    with ThreadPoolExecutor(4) as pool:
        costs = pool.map(lambda seed: solve(weighted_grid(seed, 4), 5, exact=True).cost, range(8))
        assert list(costs) == [optimum(weighted_grid(seed, 4), 5) for seed in range(8)]


@pytest.mark.parametrize("limit", [0, -1, float("nan"), float("inf"), 10**400, "5", None, True])
def test_a_bad_time_limit_is_refused(limit):
    with pytest.raises(InputError, match="time limit"):
        solve(nx.path_graph(3), 1, exact=True, time_limit=limit)


def test_only_the_exact_search_imports_highs_and_numpy():
    script = (
        "import sys, networkx, kmst.core; kmst.core.solve(networkx.wheel_graph(9), 4, improve=True);"
        "print(sorted({'highspy', 'numpy', 'scipy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


@needs_data
@pytest.mark.parametrize("row", data_rows("optima.csv")[:8], ids=lambda row: f"{row['file']}-{row['k']}")
def test_published_optima_are_proven(row):
    solution = solve(read_graph(DATA / row["file"]), int(row["k"]), exact=True)
    assert (solution.cost, solution.optimal, solution.gap) == (int(row["optimum"]), True, 0)
