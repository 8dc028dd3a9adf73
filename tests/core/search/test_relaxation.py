"""The relaxation's cuts, bounds and prices, against brute force and NetworkX's flows."""

import networkx as nx
import numpy as np
import pytest

from kmst.core.graphs.instance import from_networkx
from kmst.core.search.branches import Branch, Network
from kmst.core.search.cuts import SLIGHT, Cut, violated_cuts
from kmst.core.search.relaxation import Relaxation
from support.arborescences import arborescences, paid, small_branch, values_of
from support.problems import weighted_grid


def no_tick():
    pass


def relaxed(branch):
    relaxation = Relaxation(branch.network, branch.k)
    relaxation.add_edges(branch.edges)
    return relaxation


def violation(network, solution, members, target):
    entering = np.isin(network.heads, members) & ~np.isin(network.tails, members)
    return solution.y[target] - solution.r[list(members)].sum() - solution.x[entering].sum()


@pytest.mark.parametrize("rooted", [False, True])
def test_a_tree_costs_the_bound_and_what_it_pays_whatever_the_duals(rooted):
    """Some edges come before the cuts, some after, and some never."""
    tight = 0
    for seed in range(30):
        rng, branch = np.random.default_rng(seed), small_branch(seed, rooted)
        network, relaxation = branch.network, Relaxation(branch.network, branch.k)
        stage, sets = rng.integers(-2, 3, len(branch.edges)), [rng.permutation(8)[:4] for _ in range(6)]
        relaxation.add_edges(stage <= 0)
        relaxation.add_cuts([Cut(tuple(members), members[0]) for members in sets])
        relaxation.add_edges(stage == 1)
        _, best = relaxation.solve(branch, no_tick)
        trees = [values_of(network, *tree) for tree in arborescences(branch)]
        for duals in best, best + rng.normal(size=len(best)) * (rng.random(len(best)) < 0.2):
            bound, prices = relaxation.bound(branch, duals)
            spare = [network.costs @ tree.x - bound - paid(branch, prices, tree) for tree in trees]
            assert min(spare, default=0) >= 0
            tight += min(spare, default=1) < 0.01
    assert tight > 20


def shortfall(network, solution, cuts):
    """The most by which a flow from the root, and from all that the cuts hold, falls short of a vertex."""
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(zip(network.tails, network.heads, solution.x, strict=True), "capacity")
    graph.add_weighted_edges_from((("root", *pair) for pair in enumerate(solution.r)), "capacity")
    graph.add_edges_from((("root", v) for cut in cuts for v in cut.members), capacity=1)
    return max(solution.y[v] - nx.maximum_flow_value(graph, "root", v) for v in np.flatnonzero(solution.y))


def test_the_cuts_are_violated_and_none_is_missed():
    counts = []
    for seed in range(4):
        instance = from_networkx(weighted_grid(seed, 7))
        network = Network(np.arange(49), np.array(instance.ends), np.repeat(instance.costs, 2).astype(float))
        branch = Branch.whole(network, 14).holding(0) if seed % 2 else Branch.whole(network, 14)
        relaxation = relaxed(branch)
        while True:
            solution, _ = relaxation.solve(branch, no_tick)
            cuts = list(violated_cuts(network, solution, np.zeros(49), no_tick))
            assert all(violation(network, solution, *cut) > SLIGHT / 2 for cut in cuts)
            assert shortfall(network, solution, cuts) < 2 * SLIGHT
            if not cuts:
                break
            relaxation.add_cuts(cuts)
            counts.append(len(cuts))
    assert len(counts) > 10
    assert max(counts) > 1


def test_a_narrowed_relaxation_keeps_its_cuts():
    """The free triangle 1, 2, 3 beside a lone root would cost nothing, but for the cut."""
    tails = np.array([0, 1, 1, 2, 2, 3, 3, 1, 3, 4, 4, 5])
    whole = Branch.whole(Network(np.arange(6), tails, np.repeat([1.0, 0, 0, 0, 5, 9], 2)), 4)
    relaxation = relaxed(whole)
    relaxation.add_cuts([Cut((0, 1, 2, 3), 2)])
    branch, narrowed = relaxation.narrowed(whole.without(0).holding(4))
    bounds = [each.bound(branch, each.solve(branch, no_tick)[1])[0] for each in (relaxed(branch), narrowed)]
    assert branch.network.names.tolist() == [1, 2, 3, 4, 5]
    assert bounds == pytest.approx([0, 5], abs=0.01)


def test_a_branch_with_no_solution_has_a_bound_beyond_any_cost():
    path = Network(np.arange(5), np.array([0, 1, 1, 2, 2, 3, 3, 4]), np.ones(8))
    branch = Branch.whole(path, 3).holding(0).holding(4)
    relaxation = relaxed(branch)
    solution, duals = relaxation.solve(branch, no_tick)
    assert solution is None
    assert relaxation.bound(branch, duals)[0] > 10**9
