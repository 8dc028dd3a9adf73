"""The two ledgers, against their definitions."""

import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

from kmst.core.explore.account import account
from kmst.core.explore.own_tree import greedy, join
from kmst.core.explore.race import race
from kmst.core.graphs.instance import from_networkx
from kmst.core.problems.cheapest_tree import find_answer
from support.graphs import clumps, example, possible_ks, prune_variation, rival_chains, tie_heavy


@pytest.fixture(scope="module")
def answers():
    graphs = [make(seed) for make in (tie_heavy, clumps, prune_variation) for seed in range(12)]
    graphs += [*map(rival_chains, range(30)), example("needs-recursion")]
    found = []
    for index, graph in enumerate(graphs):
        instance, ks = from_networkx(graph), possible_ks(graph)
        found += [find_answer(instance, k) for k in ks]
        if len(ks) == len(graph):
            found.append(find_answer(instance, ks[index % len(ks)], index % len(graph)))
    return found


def sets_of(sub):
    """Each set's vertices, numbered as in the whole graph, with its y."""
    run = sub.run
    members = (run.forest.members(node) for node in range(len(run.forest)))
    return [set(sub.instance.whole_vertices(own)) for own in members], list(map(run.clock.value, run.duals))


def degree(members, edges):
    return sum(len(members.intersection(edge)) == 1 for edge in edges)


def any_tree(answer, rng):
    """Grown at random, so seldom the cheapest on its vertices."""
    instance = answer.instance
    large = [v for part in instance.components() if len(part) >= answer.k for v in part]
    vertices, edges = [rng.choice(large) if answer.root is None else answer.root], []
    while len(vertices) < answer.k:
        out = [h for v in vertices for h in instance.halves[v] if instance.ends[h ^ 1] not in vertices]
        half = rng.choice(out)
        vertices.append(instance.ends[half ^ 1])
        edges.append(half >> 1)
    return instance.tree(vertices, edges)


def test_any_tree_costs_the_bound_and_three_parts_that_are_not_negative(answers):
    rng, seen = random.Random(1), Counter()
    for answer in answers:
        for tree in (answer.garg, any_tree(answer, rng)):
            own = account(answer, tree)
            assert own.base + own.spare + own.again + own.bare == tree.cost
            assert min(own.spare, own.again, own.bare, own.base - answer.lower_bound) >= 0

            sub = answer.subproblems[own.subproblem]
            (sets, ys), price = sets_of(sub), sub.threshold
            added = range(answer.instance.n, answer.instance.n + answer.target - answer.k)
            vertices, edges = {*tree.vertices, *added}, [*tree.edges, *((answer.root, v) for v in added)]
            around = min((s for s in sets if vertices <= s), key=len, default=None)
            inside = around or set(sub.instance.vertices)
            moats = [(s, y, degree(s, edges)) for s, y in zip(sets, ys, strict=True)]
            potential = price * len(around) - sum(y for s, y, _ in moats if s < around) if around else 0
            assert (own.around is not None and sets[own.around]) == (around or False)
            assert own.base == price * answer.target - potential
            left_out = inside - vertices
            assert own.spare == price * len(left_out) - sum(y for s, y, _ in moats if s <= left_out)
            assert own.again == sum(y * (d - 1) for _, y, d in moats if d)
            assert own.crossed == [(node, d) for node, (_, y, d) in enumerate(moats) if y and d]
            assert all(sets[node] <= left_out for node in own.donors)
            assert bool(own.donors) == bool(own.spare)

            drawn = Counter()
            for crossing in own.crossings:
                u, v = crossing.edge
                cost = answer.instance.cost(answer.instance.edge_between(u, v)) if v not in added else 0
                assert sum(size for _, size in crossing.stretches) == cost
                for part, size in crossing.stretches:
                    drawn[part] += size
            assert [drawn[part] for part in ("once", "again", "bare")] == [
                own.base + own.spare,
                own.again,
                own.bare,
            ]
            seen.update(name for name in ("spare", "again", "bare", "subproblem") if getattr(own, name))
            seen.update({"rooted": answer.root is not None, "no set": around is None})
    assert len(seen) == 6
    assert min(seen.values()) > 5


def test_the_picked_tree_never_pays_more_than_twice_the_counted_moats(answers):
    seen = Counter()
    for sub in (sub for answer in answers for sub in answer.subproblems if sub.tie):
        own, run, (sets, ys) = race(sub), sub.run, sets_of(sub)
        assert own.degrees == [degree(members, sub.tree.edges) for members in sets]
        x = sub.tie.x if sub.tie.case == "I" else None
        leaves = [s for i, s in enumerate(sets) if own.degrees[i] == 1 and (run.forest.marked[i] or i == x)]
        assert own.last in sub.tree.vertices
        assert all(own.last in leaf for leaf in leaves)
        assert all(own.last in sets[move.node] for move in sub.pick.moves if not move.deleted)
        outermost = max(leaves, key=len, default=set())
        assert own.uncounted == [
            i for i, s in enumerate(sets) if own.degrees[i] and own.last in s and s <= outermost
        ]

        times = [0, *map(run.time, range(len(run.steps)))]
        for now, then, start, stop in zip(own.moments, own.moments[1:], times, times[1:], strict=False):
            assert then.paid - now.paid == now.degree * (stop - start)
            assert then.dug - now.dug == now.counted * (stop - start)
            assert then.paid <= 2 * then.dug
            assert now.degree <= now.limit
            assert now.cycles in ((0, 1) if sub.tie.case == "II" else (0,))
            assert now.degree <= 2 * now.counted + 2 * now.cycles
        end = own.moments[-1]
        assert end.paid == sub.tree.cost
        assert end.dug == sum(y for i, y in enumerate(ys) if own.degrees[i] and i not in own.uncounted)
        assert end.dug <= sub.own_bound
        seen.update({"cycle": any(now.cycles for now in own.moments), "inner": sub.parent is not None})
    assert min(seen.values()) > 5


def test_a_readers_vertices_are_joined_as_cheaply_as_they_can_be():
    rng = random.Random(2)
    for graph in (nx.convert_node_labels_to_integers(tie_heavy(seed)) for seed in range(60)):
        vertices = rng.sample(list(graph), rng.randint(0, len(graph)))
        best = nx.minimum_spanning_tree(graph.subgraph(vertices))
        joined = join(from_networkx(graph), vertices)
        assert (joined.vertices, len(joined.edges)) == (tuple(sorted(vertices)), best.number_of_edges())
        assert joined.cost == Fraction(best.size("weight"))


def test_greed_takes_the_nearest_vertex_each_time():
    instance = from_networkx(example("needs-recursion"))
    assert [greedy(instance, start, 5).cost for start in (0, 7)] == [110, 127]
