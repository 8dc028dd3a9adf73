"""Slow, plain versions written straight from the definitions, to hold the engine against."""

from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx


def slow_growth(instance, value, side=0):
    """PD(λ₁) by rescanning everything. A time is (value, slope). Returns [(step, time)]."""

    def add(a, b, times=1):
        return a[0] + times * b[0], a[1] + times * b[1]

    zero = (Fraction(0), Fraction(0))
    owner = list(range(instance.n))
    budgets = dict.fromkeys(owner, (Fraction(value), Fraction(side)))  # of the active sets
    slacks = {edge: (instance.cost(edge), Fraction(0)) for edge in range(len(instance.costs))}
    now, events, made = zero, [], instance.n
    while budgets:
        rates = {}
        for edge in slacks:
            sets = {owner[end] for end in instance.pair(edge)}
            if len(sets) == 2 and sets & budgets.keys():
                rates[edge] = len(sets & budgets.keys())
        waits = [(add(zero, slacks[edge], Fraction(1, rate)), 0, edge) for edge, rate in rates.items()]
        wait, is_set, which = min(waits + [(left, 1, node) for node, left in budgets.items()])
        now = add(now, wait)
        slacks.update((edge, add(slacks[edge], wait, -rate)) for edge, rate in rates.items())
        budgets = {node: add(left, wait, -1) for node, left in budgets.items()}
        events.append((~which if is_set else which, now))
        if is_set:
            del budgets[which]
            continue
        a, b = (owner[end] for end in instance.pair(which))
        budgets[made] = add(budgets.pop(a, zero), budgets.pop(b, zero))
        owner = [made if node in (a, b) else node for node in owner]
        made += 1
    return events


def slow_kernel(forest, node):
    """Delete marked sets with one tree edge leaving them, until there is none."""
    left = set(forest.members(node))
    edges = [forest.instance.pair(edge) for edge in forest.tree_edges(node)]
    marked = [set(forest.members(inner)) for inner in range(node) if forest.marked[inner]]
    while True:
        for members in marked:
            if sum((u in members) != (v in members) for u, v in edges if u in left and v in left) == 1:
                left -= members
                break
        else:
            return left


def loads(run):
    """Each edge's load, summed set by set."""
    forest, total = run.forest, Counter()
    for node, y in enumerate(run.duals):
        members = set(forest.members(node))
        for edge in range(len(forest.instance.costs)):
            if len(members.intersection(forest.instance.pair(edge))) == 1:
                total[edge] += run.clock.value(y)
    return total


def optimum(graph, k, root=None):
    """The cheapest tree on k vertices, by trying every set."""
    edges = sorted(graph.edges(data="weight"), key=lambda edge: edge[2])
    costs = []
    for vertices in combinations(graph, k):
        if root is not None and root not in vertices:
            continue
        part = {vertex: {vertex} for vertex in vertices}
        cost = 0
        for u, v, weight in edges:
            if u in part and v in part and part[u] is not part[v]:
                cost += weight
                part.update(dict.fromkeys(both := part[u] | part[v], both))
        if len(part[vertices[0]]) == k:
            costs.append(cost)
    return min(costs)


def assert_k_tree(graph, tree, k, cost):
    assert len(tree) == k
    assert nx.is_tree(tree)
    assert sum(graph[u][v]["weight"] for u, v in tree.edges) == cost
