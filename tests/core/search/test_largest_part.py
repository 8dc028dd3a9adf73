import random
from bisect import bisect_right
from fractions import Fraction

from kmst.core.graphs.instance import from_networkx
from kmst.core.search import largest_part as module
from kmst.core.search.largest_part import largest_part
from kmst.core.search.subtrees import Subtrees
from support.graphs import shuffled


def random_tree(rng, n):
    dearest, bushiness = rng.choice([1, 3, 100, 10**9]), rng.choice([1, 3, n])
    costs = [Fraction(rng.randint(0, dearest) ** rng.choice([1, 1, 2]), 3) for _ in range(n)]
    edges = [(v, rng.randrange(max(0, v - bushiness), v), costs[v]) for v in range(1, n)]
    instance = from_networkx(shuffled(edges, rng, n))
    return instance, instance.tree(range(n), range(n - 1))


def test_it_is_the_very_subtree_that_the_full_tables_give():
    for seed in range(250):
        rng = random.Random(seed)
        instance, tree = random_tree(rng, rng.randint(1, 70))
        root = rng.choice([None, rng.randrange(instance.n)])
        full = Subtrees(instance, tree, instance.n, root)
        costs = [full.cheapest(size + 1).cost for size in range(instance.n)]
        for budget in (
            0,
            tree.cost * Fraction(rng.random()),
            rng.choice(costs),
        ):
            expected = full.cheapest(bisect_right(costs, budget))
            assert largest_part(instance, tree, Fraction(budget), root) == expected


def test_the_tables_of_a_deep_tree_stay_short(monkeypatch):
    rng, n, lengths = random.Random(1), 3000, []
    edges = [(v, rng.randrange(max(0, v - 5), v), rng.randint(1, 100)) for v in range(1, n)]
    instance = from_networkx(shuffled(edges, rng, n))
    tree, kept = instance.tree(range(n), range(n - 1)), module._NearBest._kept
    monkeypatch.setattr(
        module._NearBest, "_kept", lambda *both: lengths.append(len(both[1].costs)) or kept(*both)
    )
    part = largest_part(instance, tree, tree.cost * Fraction(3, 4))
    assert len(part.vertices) > 3 * n // 4
    assert max(lengths) < n // 10
