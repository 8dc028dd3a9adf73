"""What a graph too large to draw gets, tried here on graphs small enough for brute force."""

import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

from kmst.core import CertificateError, Timeline, solve, verify
from kmst.core.graphs.instance import from_networkx
from kmst.core.problems import cheapest_tree, reach
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.timeline.events import PickStep
from support.graphs import clumps, possible_ks, tie_heavy
from support.problems import weighted_grid
from support.reference import assert_k_tree, optimum


@pytest.fixture
def too_large(monkeypatch):
    for module in (cheapest_tree, reach):
        monkeypatch.setattr(module, "MAX_DRAWN_VERTICES", 0)


def with_far_part(graph, rng):
    """As many vertices again, cheap among themselves, at the end of one edge that may or may not be dear."""
    wider = graph.copy()
    far = [f"far {i}" for i in range(len(graph) + 2)]
    wider.add_weighted_edges_from((v, rng.choice(far[:i]), rng.randint(0, 2)) for i, v in enumerate(far) if i)
    wider.add_edge(rng.choice(list(graph)), far[0], weight=rng.choice([5, 20, 1000]))
    return wider


def test_a_fence_keeps_the_guarantee(too_large):
    seen = Counter()
    for seed in range(150):
        rng = random.Random(seed)
        near = tie_heavy(seed, 6)
        graph, root = with_far_part(near, rng), rng.choice(list(near))
        for k in range(1, min(5, len(nx.node_connected_component(graph, root))) + 1):
            solution = solve(graph, k, root=root)
            assert root in solution.tree
            assert_k_tree(graph, solution.tree, k, solution.cost)
            assert (
                solution.lower_bound <= optimum(graph, k, root) <= solution.cost <= 2 * solution.lower_bound
            )
            seen[solution._answer.fence is not None] += 1
    assert min(seen[True], seen[False]) > 20


def test_what_is_solved_inside_a_fence_is_certified_recorded_and_improved(too_large):
    nested = 0
    for seed in range(150):
        rng = random.Random(seed)
        near = clumps(seed)
        graph, root = with_far_part(near, rng), rng.choice(list(near))
        k = rng.randint(1, min(8, len(nx.node_connected_component(graph, root))))
        solution = solve(graph, k, root=root, improve=not seed % 50)
        verify(graph, solution.certificate)
        timeline = Timeline.from_json(solution.timeline.to_json())
        assert (timeline.outcomes[-1].cost, timeline.events) == (solution.cost, solution.timeline.events)
        assert [event.needed for event in timeline.events if isinstance(event, PickStep)][-1] == 0
        nested += bool(solution._answer.fence) and len(timeline.traces) > 1
    assert nested > 2


def test_a_fence_is_no_proof_for_a_graph_with_a_gap_in_it(too_large):
    graph = weighted_grid(1, 12)
    root, far = min(graph), max(graph)
    solution = solve(graph, 4, root=root)
    assert solution._answer.subproblems[0].instance.n < len(graph) / 2
    graph.add_edge(root, far, weight=1)
    with pytest.raises(CertificateError, match="overloaded"):
        verify(graph, solution.certificate)


def test_a_graph_that_can_be_drawn_has_no_fence():
    assert solve(weighted_grid(1, 12), 4, root=0)._answer.fence is None


def halving(instance, amount, most):
    low, high = 1, most + 1
    while high - low > 1:
        k = (low + high) // 2
        low, high = (k, high) if find_answer(instance, k).tree.cost <= amount else (low, k)
    return low


def amounts(count):
    for seed in range(count):
        graph = clumps(seed, 30) if seed % 2 else tie_heavy(seed)
        instance, most = from_networkx(graph), possible_ks(graph)[-1]
        yield instance, most, find_answer(instance, most).tree.cost * Fraction(seed % 7, 5)


def test_remembered_probes_change_no_answer():
    for instance, most, amount in amounts(100):
        answer = reach.reach(instance, amount)
        assert answer.certificate == find_answer(instance, halving(instance, amount, most)).certificate


def test_guessing_ends_where_one_more_vertex_is_too_dear(too_large):
    for instance, most, amount in amounts(100):
        answer = reach.reach(instance, amount)
        assert answer.certificate == find_answer(instance, answer.k).certificate
        assert answer.tree.cost <= amount
        assert answer.k == most or find_answer(instance, answer.k + 1).tree.cost > amount


def test_guessing_takes_fewer_solves_than_halving(too_large):
    instance, stages = from_networkx(weighted_grid(3, 24)), []
    answer = reach.reach(instance, amount := find_answer(instance, 200).tree.cost, None, stages.append)
    assert answer.k == halving(instance, amount, instance.n)
    assert len({stage.split(":")[0] for stage in stages if stage.startswith("k =")}) <= 5
