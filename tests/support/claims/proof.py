"""Claims of the Proof chapter."""

from fractions import Fraction

import networkx as nx

from support.claims.language import claim
from support.claims.outcomes import (
    breaks_triangle,
    cost,
    is_largest_part,
    most_within,
    no_tour_is_below,
    outcome_of,
)


@claim("With # vertices added at the root, the runs aim for #, and that is the k of the formulas.")
def _(p, added, target):
    return added == len(p.run.vertices) - p.recording.n and target == len(p.run.first("picked")["vertices"])


@claim(
    "They hang there at cost 0, so the cheapest such tree costs the same as the cheapest on # with the root."
)
def _(p, k):
    every = p.recording.trees(tuple(p.recording.hung), p.recording.target)
    rooted = p.recording.optima(k)
    return k == p.recording.k and (not (every and rooted) or min(own for _, own in every) == min(rooted))


@claim("It follows the walk around Garg's tree, which costs #, twice the tree.")
def _(p, figure):
    return figure == p.recording.cost(outcome_of(p, "walk")["edges"]) == 2 * cost(p, p.garg)


def bounds_tours(p, bound):
    return bound == 2 * Fraction(p.garg["bound"]) and no_tour_is_below(p, p.recording.k, bound)


@claim("A tour crosses each moat twice, so none costs less than #, twice the lower bound on trees.")
def _(p, bound):
    return p.recording.root is None and bounds_tours(p, bound)


@claim(
    "A tour crosses each moat twice, so none through the root costs less than #, "
    "twice the lower bound on trees."
)
def _(p, bound):
    return p.recording.root is not None and bounds_tours(p, bound)


@claim("& tour costs #, within twice that.")
def _(p, name, figure):
    return is_first_tour(p, name, figure) and figure <= 4 * Fraction(p.garg["bound"])


@claim("& tour costs #, more than twice that, because these costs break the triangle inequality.")
def _(p, name, figure):
    return is_first_tour(p, name, figure) and figure > 4 * Fraction(p.garg["bound"]) and breaks_triangle(p)


def is_first_tour(p, name, figure):
    called = "This" if p.outcome["kind"] == "tour" else "The first"
    return name == called and figure == cost(p, outcome_of(p, "tour"))


@claim("Local search never makes a tour dearer, and ends at #. The same bound holds.")
def _(p, figure):
    first = outcome_of(p, "tour")
    return Fraction(first["bound"]) <= figure == cost(p) <= cost(p, first)


@claim("Local search never makes the tree smaller, and ends with # vertices.")
def _(p, size):
    return size == len(p.outcome["vertices"]) >= len(outcome_of(p, "budget")["vertices"])


@claim(
    "No tree with the root within the budget B = # has more than # vertices. "
    "Garg's tree on # costs at most 2B, so a third of it fits B, but that part may lack the root."
)
def _(p, budget, most, k):
    bounded = most_within(p, budget) <= most == k == len(p.garg["vertices"])
    return p.recording.root is not None and bounded and cost(p, p.garg) <= 2 * budget


@claim(
    "Instead we use the factor 2: where a tree with the root fits B/2, Garg's tree of that size fits B. "
    "So no such tree within B/2 has more vertices than the # found."
)
def _(p, size):
    found = outcome_of(p, "budget")
    return most_within(p, Fraction(found["bound"]) / 2) <= size == len(found["vertices"])


@claim(
    "No tree within the budget B = # has more than # vertices. Garg's tree on # costs at most 2B, "
    "so a part of it with a third of its vertices or more fits B. The largest such part has #."
)
def _(p, budget, most, k, size):
    bounded = p.recording.root is None and most_within(p, budget) <= most == k == len(p.garg["vertices"])
    return bounded and cost(p, p.garg) <= 2 * budget and 3 * size >= k and is_largest_part(p, size)


@claim(
    "In &, λ₁ = # and the picked tree costs #. Q is the richest set that holds that tree, "
    "and π(Q) the budget that Q formed with. That run alone bounds the trees that lie in no richer set:"
)
def _(p, where, value, figure):
    own = Fraction(p.run.about["own_bound"]) == value * p.recording.target - p.run.potential(p.run.q)
    return own and p.is_here(where) and figure == p.recording.cost(p.run.first("picked")["edges"])


@claim("No set of # vertices or more is richer than Q, so nothing is solved again.")
def _(p, size):
    return size == p.recording.target and not p.run.richer and len(p.solution["subproblems"]) == 1


@claim(
    "Each row's bound holds for the trees there that lie in no richer set. Garg's tree is "
    "the cheapest one picked, at #. The lower bound for the whole graph is the least of all the bounds, #."
)
def _(p, figure, bound):
    ends = [run.first("bound") for run in p.recording.runs[:-4]]
    floors = [rich["floor"] for end in ends for rich in end["richer"] if rich["subproblem"] is None]
    return figure == cost(p, p.garg) and bound == min(
        map(Fraction, [*floors, *(end["bound"] for end in ends)])
    )


def dots(p):
    """The picked tree with each current set shrunk to a dot."""
    edges = ([p.now.around(end) for end in edge] for edge in p.run.first("picked")["edges"])
    return nx.MultiGraph([(a, b) for a, b in edges if a != b])


@claim("No edge of the picked tree leaves an active set, so none of its cost is being paid now.")
def _(p):
    return set(dots(p)) <= p.now.neutral


@claim("Shrink each current set to a dot: the picked tree then joins # active set[s][ and # neutral set[s]].")
def _(p, active, neutral):
    return (active, neutral or 0) == (len(set(dots(p)) - p.now.neutral), len(set(dots(p)) & p.now.neutral))


@claim("The degrees of the active ones add up to #, the rate at which the tree is being paid for.")
def _(p, total):
    return total == sum(degree for dot, degree in dots(p).degree if dot not in p.now.neutral)


@claim("The pick ends at v = %, whose set is %.")
def _(p, name, state):
    v = p.run.last_picked
    last = [event["kept"] for event in p.run.events if event["type"] == "pick" and event["kept"]][-1]
    return (
        name == p.recording.label(v)
        and v in last
        and state == ("neutral" if p.now.around(v) in p.now.neutral else "active")
    )


@claim("The tree holds both e and f, so the dots form one cycle, which allows 2 more.")
def _(p):
    tie, edges = p.run.about["tie"], p.run.first("picked")["edges"]
    return tie["e"] in edges and tie["f"] in edges and dots(p).number_of_edges() == len(dots(p))
