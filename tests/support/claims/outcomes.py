"""Claims about the answer and what is made of it. Those about all trees are tried on the small graphs."""

from fractions import Fraction
from functools import partial
from itertools import pairwise, permutations

import networkx as nx

from support.claims.language import claim

DRAWN = {
    "Garg's tree": "answer",
    "The improved tree": "improved",
    "The optimum": "optimum",
    "The best tree found": "incumbent",
    "The walk around Garg's tree": "walk",
    "The tour": "tour",
    "The improved tour": "improved-tour",
    "The tree within the budget": "budget",
    "The improved tree within the budget": "improved-budget",
}


def cost(p, outcome=None):
    """By the graph's own costs. Between two stops with no edge, that of a shortest path."""
    graph = p.recording.graph

    def leg(u, v):
        return graph[u][v]["weight"] if graph.has_edge(u, v) else nx.dijkstra_path_length(graph, u, v)

    return sum(leg(*edge) for edge in (outcome or p.outcome)["edges"])


def outcome_of(p, kind):
    return next(outcome for outcome in p.solution["outcomes"] if outcome["kind"] == kind)


def no_tour_is_below(p, size, bound):
    if p.recording.n > 7:
        return True
    root, graph = p.recording.root, p.recording.graph
    stops = (s for s in permutations(graph, int(size)) if root in (None, s[0]))
    tours = (s for s in stops if all(nx.has_path(graph, s[0], stop) for stop in s))
    return all(cost(p, {"edges": pairwise((*s, s[0]))}) >= bound for s in tours)


def breaks_triangle(p):
    graph = p.recording.graph
    return any(nx.dijkstra_path_length(graph, u, v) < weight for u, v, weight in graph.edges(data="weight"))


def is_root(p, name):
    return name == (None if p.recording.root is None else p.recording.labels[p.recording.root])


for name, kind in DRAWN.items():
    claim(f"{name}, cost #")(lambda p, figure, kind=kind: (kind, figure) == (p.outcome["kind"], cost(p)))


@claim("Garg's tree is the [cheapest of the # ]picked tree[s][, %]: # vertices at cost #.")
def _(p, number, trimmed, size, figure):
    trees = [p.recording.cost(run.first("picked")["edges"]) for run in p.recording.runs[:-4]]
    cheapest = figure <= min(trees) if trimmed else figure == min(trees)
    return (
        (number or 1) == len(trees) and cheapest and figure == cost(p) and size == len(p.outcome["vertices"])
    )


@claim("The lower bound is #: no tree on # vertices[ with root %] costs less.")
def _(p, bound, size, root):
    stated = bound == Fraction(p.outcome["bound"]) and size == p.recording.k and is_root(p, root)
    return stated and all(other >= bound for other in p.recording.optima(size))


@claim("So this % is optimal.")
def _(p, _what):
    return cost(p) == Fraction(p.outcome["bound"])


@claim("So this % costs at most # times the optimum.")
def _(p, _what, ratio):
    return ratio - Fraction(1, 1000) < cost(p) / Fraction(p.outcome["bound"]) <= ratio <= 2


@claim("Local search gives a tree that costs #,")
@claim("The exact search stopped without a proof. Its best tree costs #,")
def _(p, figure):
    return figure == cost(p) and p.outcome["kind"] in ("improved", "incumbent")


@claim("The optimum costs #,")
def _(p, figure):
    return figure == cost(p) == min(p.recording.optima(p.recording.k), default=figure)


@claim("The optimum is at least #.")
def _(p, bound):
    return bound <= min(p.recording.optima(p.recording.k))


@claim("the same as Garg's.")
def _(p):
    return cost(p) == cost(p, p.garg)


@claim("against # for Garg's, drawn beneath it.")
def _(p, figure):
    return cost(p) < figure == cost(p, p.garg)


@claim("The true ratio of Garg's tree is [%]#.")
def _(p, about, ratio):
    true = cost(p, p.garg) / cost(p) if cost(p) else 1
    return abs(true - ratio) <= (Fraction(1, 2000) if about else 0)


@claim("Start at % and walk around the tree, along each edge twice.")
def _(p, start):
    walked = sorted(map(sorted, p.outcome["edges"]))
    return start == p.recording.labels[p.outcome["vertices"][0]] and walked == sorted(
        map(sorted, 2 * p.garg["edges"])
    )


@claim("The walk reaches %, stop #.[ The tour skips # vertices seen before and goes straight there.]")
def _(p, name, stop, skipped):
    walk, stops = p.outcome["vertices"], outcome_of(p, "tour")["vertices"]
    here, last = (stops[int(stop) - back] for back in (1, 2))
    passed = walk[walk.index(last) + 1 : p.step]
    return (
        name == p.recording.labels[here] and walk.index(here) == p.step and (skipped or 0) == len(set(passed))
    )


@claim("The tour of # vertices costs #.")
def _(p, size, figure):
    return size == len(set(p.outcome["vertices"])) and figure == cost(p)


@claim("No tour of # vertices[ through %] costs less than #.")
def _(p, size, root, bound):
    stated = size == len(set(p.outcome["vertices"])) == p.recording.k and is_root(p, root)
    return (
        stated and p.recording.root in (None, p.outcome["vertices"][0]) and no_tour_is_below(p, size, bound)
    )


@claim("Local search finds no tour cheaper than the first, at #.")
def _(p, figure):
    return figure == cost(p) == cost(p, outcome_of(p, "tour"))


def new_stops(p):
    return len(set(p.outcome["vertices"]) - set(outcome_of(p, "tour")["vertices"]))


@claim("Local search swaps # stop[s],")
def _(p, number):
    return number == new_stops(p) > 0


@claim("Local search reorders the stops,")
def _(p):
    return not new_stops(p) and p.outcome["vertices"] != outcome_of(p, "tour")["vertices"]


@claim("and the tour costs #, against # for the first, drawn beneath it.")
def _(p, figure, before):
    return figure == cost(p) < before == cost(p, outcome_of(p, "tour"))


@claim("This tour costs more than twice that, because these costs break the triangle inequality.")
def _(p):
    return cost(p) > 2 * Fraction(p.outcome["bound"]) and breaks_triangle(p)


@claim("Legs with no edge go by a shortest path.")
def _(p):
    return not all(p.recording.graph.has_edge(*edge) for edge in p.outcome["edges"])


def most_within(p, budget):
    """The most vertices of a tree within the budget, with the root if any, of those that can be tried."""
    sizes = range(1, p.recording.n + 1)
    return max(size for size in sizes for cost in p.recording.optima(size) if cost <= budget)


def is_largest_part(p, size):
    outcome = outcome_of(p, "budget")
    whole, budget = nx.Graph(p.garg["edges"]), Fraction(outcome["bound"])
    whole.add_nodes_from(p.garg["vertices"])
    parts = {frozenset([vertex]) for vertex in whole}
    for _ in range(int(size)):
        wider = {part | {v} for part in parts for v in nx.node_boundary(whole, part)}
        parts = {part for part in wider if p.recording.cost(whole.subgraph(part).edges) <= budget}
    return size == len(outcome["vertices"]) and cost(p, outcome) <= budget and not parts


def fits(p, budget, size, figure):
    """The outcome is such a tree of the graph, and holds the root."""
    tree = nx.Graph(p.outcome["edges"])
    tree.add_nodes_from(p.outcome["vertices"])
    sound = nx.is_tree(tree) and len(tree) == size and p.recording.root in (None, *tree)
    return sound and figure == p.recording.cost(tree.edges) <= budget == Fraction(p.outcome["bound"])


@claim("Garg's tree on # vertices costs #, within the budget B = #.")
def _(p, size, figure, budget):
    return figure == cost(p, p.garg) and size == p.recording.k and fits(p, budget, size, figure)


@claim("The largest part of Garg's tree that fits the budget B = # has # vertices and costs #.")
def _(p, budget, size, figure):
    return fits(p, budget, size, figure) and is_largest_part(p, size)


@claim("This tree holds the root, %, and fits the budget B = #: # vertices at cost #.")
def _(p, root, budget, size, figure):
    return is_root(p, root) and fits(p, budget, size, figure)


@claim(
    "Local search fits # vertices in the budget B = # at cost #, "
    "against # in the tree before, drawn beneath it."
)
def _(p, size, budget, figure, before):
    return fits(p, budget, size, figure) and size > before == len(outcome_of(p, "budget")["vertices"])


@claim(
    "Local search finds no larger tree within the budget B = #: "
    "it ends with # vertices at cost #[, down from #]."
)
def _(p, budget, size, figure, dearer):
    before = outcome_of(p, "budget")
    stated = cost(p, before) == (figure if dearer is None else dearer) and (dearer is None or dearer > figure)
    return stated and fits(p, budget, size, figure) and size == len(before["vertices"])


def _none_is_larger(p, rooted):
    most = most_within(p, Fraction(p.outcome["bound"]))
    return rooted == (p.recording.root is not None) and most <= len(p.outcome["vertices"]) == p.recording.k


def _none_has_more_than(p, most, rooted):
    bounded = most_within(p, Fraction(p.outcome["bound"])) <= most == p.recording.k
    return rooted == (p.recording.root is not None) and bounded and len(p.outcome["vertices"]) < most


for tree, rooted in (("tree", False), ("tree with the root", True)):
    claim(f"No {tree} within B has more vertices.")(partial(_none_is_larger, rooted=rooted))
    claim(f"Another {tree} within B may have more vertices, but none has more than #.")(
        partial(_none_has_more_than, rooted=rooted)
    )


@claim("No such tree within B/2 has more than this one.")
def _(p):
    return most_within(p, Fraction(p.outcome["bound"]) / 2) <= len(p.outcome["vertices"])
