"""k-TSP: walk around the tree and skip the vertices already seen."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise

from kmst.core.graphs.instance import Vertex
from kmst.core.problems.cheapest_tree import Answer
from kmst.core.problems.gc_pause import collector_paused
from kmst.core.problems.outcome import Outcome, OutcomeKind
from kmst.core.progress import Progress, quiet
from kmst.core.search.circuit import walk_around
from kmst.core.search.legs import Legs
from kmst.core.search.tour_search import improve_stops


@collector_paused()
def make_tour(answer: Answer) -> Answer:
    """Add the walk and the tour to an answer's outcomes.

    A tour crosses each moat twice, so none costs less than twice the answer's lower bound. Where the
    graph lacks an edge between two stops, the tour goes by a shortest path.
    """
    tree = answer.tree
    walk = walk_around(tree.edges, tree.vertices[0] if answer.root is None else Vertex(answer.root))
    walked = Outcome("walk", tuple(walk), tuple(pairwise(walk)), 2 * tree.cost, 2 * answer.lower_bound)
    return answer.then(walked, _tour("tour", answer, dict.fromkeys(walk)))


def improve_tour(answer: Answer, progress: Progress = quiet) -> Answer:
    """Add what a local search makes of the tour that `make_tour` ended with."""
    last = answer.outcomes[-1]
    stops = improve_stops(answer.instance, last.vertices, answer.root, last.bound, progress)
    return answer.then(_tour("improved-tour", answer, stops))


def _tour(kind: OutcomeKind, answer: Answer, order: Iterable[int]) -> Outcome:
    stops = tuple(map(Vertex, order))
    legs = tuple(pairwise((*stops, stops[0]))) if len(stops) > 1 else ()
    cost = Fraction(Legs(answer.instance).around(stops), answer.instance.denominator)
    return Outcome(kind, stops, legs, cost, 2 * answer.lower_bound)
