from collections import Counter
from itertools import chain, combinations, pairwise

import networkx as nx

from kmst.core.explore.lambda_two import lambda_two
from kmst.core.explore.other_k import every_k, k_with_case
from kmst.core.explore.tie_story import tell
from kmst.core.graphs.instance import from_networkx
from kmst.core.problems.cheapest_tree import find_answer
from support.graphs import clumps, example, possible_ks, rival_chains, tie_heavy
from support.reference import optimum


def top_subproblems(graphs):
    for graph in graphs:
        for k in possible_ks(graph)[1:]:
            yield k, find_answer(from_networkx(graph), k).subproblems[0]


def test_lambda_two_against_enumeration():
    for k, sub in top_subproblems(
        [*(tie_heavy(seed, 7) for seed in range(50)), *(clumps(seed, 8) for seed in range(40))]
    ):
        run, n = sub.run, sub.instance.n
        duals = [(set(run.forest.members(node)), run.clock.value(y)) for node, y in enumerate(run.duals) if y]
        subsets = (set(subset) for size in range(n + 1) for subset in combinations(range(n), size))
        largest = max(run.at.value * len(s) - sum(y for members, y in duals if members < s) for s in subsets)
        assert lambda_two(run) == largest
        assert run.at.value * k - largest <= sub.bound


def test_the_cases_are_told_in_the_papers_terms():
    one, two = (
        tell(sub.tie, sub.pick)
        for name, k in (("case-1", 7), ("case-2", 9))
        for sub in find_answer(from_networkx(example(name)), k).subproblems
    )
    assert (one.case, one.e, one.small_size, one.big_size) == ("I", (0, 4), 4, 8)
    assert [list(region.vertices) for region in one.chain] == [[0, 1, 2, 3], [4], [5, 6, 7]]
    assert (two.case, two.e, two.f, two.small_size, two.big_size) == ("II", (1, 5), (9, 10), 8, 11)
    assert [list(region.vertices) for region in two.chain[1:-1]] in ([[8], [9], [10]], [[10], [9], [8]])


def kernel_around(run, vertex):
    """By the definition: delete a neutral set that one edge leaves, until there is none."""
    forest = run.forest
    tree = nx.Graph(map(forest.instance.pair, forest.edges))
    tree.add_node(vertex)
    tree = tree.subgraph(nx.node_connected_component(tree, vertex)).copy()
    neutral = [set(forest.members(node)) for node in range(len(forest)) if forest.marked[node]]
    while leaf := next((s for s in neutral if nx.cut_size(tree, s & set(tree)) == 1), None):
        tree.remove_nodes_from(leaf)
    return tree


def test_the_pieces_of_the_tie_are_its_two_kernels():
    shapes = Counter()
    makers = (tie_heavy, clumps, rival_chains)
    for k, sub in top_subproblems(make(seed) for make in makers for seed in range(25)):
        tie, story = sub.tie, tell(sub.tie, sub.pick)
        pieces = [set(region.vertices) for region in story.chain]
        small, big = (kernel_around(run, min(pieces[0])) for run in (tie.small, tie.big))
        assert all(pieces)
        assert sorted(chain(*pieces)) == sorted(big)
        assert len(small) <= story.small_size < k <= len(big) == story.big_size
        assert set(small) == pieces[0].union(story.shortcut.vertices, pieces[-1] if story.f else ())
        assert [nx.cut_size(big, a, b) for a, b in pairwise(pieces)] == [1] * (len(pieces) - 1)
        assert all(set(story.f or story.e) & piece for piece in pieces[story.link : story.link + 2])
        for edge, run in ((story.e, tie.small if story.f else tie.big), (story.f or story.e, tie.big)):
            assert run.time(run.steps.index(sub.instance.edge_between(*edge))) == run.time(tie.position)
        for side, end in zip(story.sides, (pieces[0], pieces[-1]), strict=True):
            assert side is None or (
                set(side.kernel.vertices) <= end and set(story.e) & set(side.set.vertices)
            )
        shapes[story.case, all(story.sides), bool(story.shortcut.vertices)] += 1
    assert len(shapes) == 5


def test_finding_a_case_and_solving_for_every_k():
    graph = example("case-2")
    assert k_with_case(from_networkx(graph), "II", 2) == 9
    assert k_with_case(from_networkx(example("zero-threshold")), "II", 2) is None
    rows = list(every_k(from_networkx(graph), None))
    assert [(k, best) for k, _, _, best in rows] == [(k, optimum(graph, k)) for k in range(1, 12)]
    assert all(bound <= best <= cost for _, cost, bound, best in rows)
