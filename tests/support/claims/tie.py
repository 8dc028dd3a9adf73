"""Claims about the critical tie and the search for λ*."""

from fractions import Fraction

import networkx as nx

from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import grow
from kmst.core.garg.kernels import largest_kernel
from kmst.core.graphs.instance import from_networkx
from support.claims.growth import subject_of
from support.claims.language import claim, listed
from support.claims.pick import SUBSCRIPTS


def tie(p):
    return p.recording.runs[0].about["tie"]


def kernels(p):
    """At the tie, when the small run and the big one end."""
    vertex = tie(p)["chain"][0]["vertices"][0]
    return [run.end.kernel(run.end.around(vertex)) for run in (p.recording.small, p.recording.runs[0])]


def path(p, text):
    """The vertices of the sets N. The text lists them, and each is the kernel's part of a neutral set."""
    pieces = [set(piece["vertices"]) for piece in tie(p)["chain"][1:-1]]
    names, more = listed(text) if text else ([], 0)
    assert [name.translate(SUBSCRIPTS) for name in names] == [f"N{i + 1}" for i in range(len(pieces) - more)]
    assert all(any(piece == members & kernels(p)[1] for members in p.run.end.neutral) for piece in pieces)
    return set().union(*pieces)


def is_due(p, time, *subjects):
    before = p.run.moments[tie(p)["position"]]
    return (
        {p.run.due(before, subject) for subject in subjects}
        == {time}
        == {min(p.run.candidates(before).values())}
    )


@claim("This is the critical tie, of case %.")
def _(p, case):
    big, small = p.recording.runs[p.run.trace["subproblem"]], p.recording.small
    if p.run.trace["subproblem"]:
        return (p.index - 1, case) == (big.about["tie"]["position"], big.about["tie"]["case"])
    own, other = ([subject_of(run, event) for event in run.events[: p.index]] for run in (big, small))
    parts = (
        own[:-1] == other[:-1] and own != other and small.end.largest < p.recording.target <= big.end.largest
    )
    return parts and case == {"set": "I", "edge": "II"}[other[-1][0]]


@claim("At time #, X = @ runs out of budget just as e = & goes tight.")
def _(p, time, name, e):
    p.x = p.run.sets[tie(p)["x"]]
    return p.names(name, p.x) and is_due(p, time, ("set", p.x), ("edge", frozenset(tie(p)["e"])))


@claim("If X goes neutral first, it is absorbed as a neutral set, so K(X) stops counting. The kernel")
def _(p):
    p.kernel = kernels(p)[0]
    end = p.recording.small.end
    return p.x in end.neutral and p.x < end.around(min(p.kernel)) and not p.x & p.kernel


@claim("If e goes tight first, X is still active, so % joins the kernel[ along with &]. That")
def _(p, name, others):
    small, p.kernel = kernels(p)
    own = p.run.end.kernel(p.x)
    return name == "K(X)" and p.x not in p.run.end.neutral and p.kernel == small | own | path(p, others)


@claim("At time #, e = % and f = % both go tight. Together they would close a cycle, so only one is taken.")
def _(p, time, e, f):
    e, f = map(p.recording.ends, (e, f))
    small, big = set(p.recording.small.end.forest), set(p.run.end.forest)
    tight = next(moment.time for moment in p.run.moments if f in moment.forest)
    cycle = not nx.is_forest(nx.Graph(list(map(tuple, small | big))))
    return (
        (small - big, big - small) == ({e}, {f}) and cycle and tight == time and is_due(p, time, ("edge", e))
    )


@claim("With e, pruning removes neutral &, and the kernel")
def _(p, names):
    p.kernel, big = kernels(p)
    return path(p, names) == big - p.kernel


@claim("With f, the kernel runs through neutral &, and")
def _(p, names):
    small, p.kernel = kernels(p)
    return path(p, names) == p.kernel - small


@claim("ends with # vertices, short of #.")
def _(p, size, k):
    return len(p.kernel) == size < k == p.recording.target


@claim("ends with # vertices, enough for #.")
def _(p, size, k):
    return len(p.kernel) == size >= k == p.recording.target


@claim("The largest kernel, elsewhere, has only #.")
def _(p, size):
    return len(p.kernel) < size == p.recording.small.end.largest < p.recording.target


@claim("X goes neutral first")
def _(p):
    return p.run.sets[tie(p)["x"]] in p.run.moments[tie(p)["position"] + 1].neutral


@claim("% goes tight first")
def _(p, name):
    other = tie(p)["f" if name == "e" else "e"]
    lost = frozenset(other) in p.run.end.forest if other else p.run.sets[tie(p)["x"]] in p.run.end.neutral
    return frozenset(tie(p)[name]) in p.run.end.forest and not lost


@claim("steered by hand: no guarantee")
def _(p):
    return p.run is p.recording.runs[-1]


@claim("Steered by hand, with 1 choice: no guarantee. The largest kernel ends at #[, as before][, not #].")
def _(p, size, other):
    return (size, other or size) == (p.run.end.largest, p.recording.runs[0].end.largest) and other != size


def size_at(p, value, mark):
    """By a fresh run of the engine."""
    instance = from_networkx(p.recording.hung.subgraph(p.run.vertices))
    return largest_kernel(grow(instance, Lambda(Fraction(value), {"⁻": -1, "⁺": 1}[mark])).forest)


@claim("After try #, the largest kernel is too small at λ₁ = &[ and large enough at &].")
def _(p, number, low, high):
    p.tried = [Lambda.parse(probe["at"]) for probe in p.run.about["probes"][: int(number)]]
    p.bracket = [text and as_tried(p, text) for text in (low, high)]
    large = [
        size_at(p, at.value, text[-1]) >= p.recording.target
        for at, text in zip(p.bracket, (low, high), strict=True)
        if at
    ]
    return large == [False, True][: len(large)]


def as_tried(p, text):
    """A long fraction is shown rounded."""
    value, side = Fraction(text[:-1].lstrip("≈")), -1 if text[-1] == "⁻" else 1
    slack = value / 10**4 if "≈" in text else 0
    return [at for at in p.tried if at.side == side and abs(at.value - value) <= slack][-1]


@claim("No λ₁ tried so far makes it large enough.")
def _(p):
    return all(size_at(p, at.value, "⁻⁺"[at.side > 0]) < p.recording.target for at in p.tried)


@claim("So a threshold lies between them.")
def _(p):
    return p.bracket[0].value <= Fraction(p.run.about["threshold"]) <= p.bracket[1].value


@claim("So λ* = #.")
def _(p, value):
    return value == p.bracket[0].value == p.bracket[1].value == Fraction(p.run.about["threshold"])


@claim(
    "There is more than one threshold. The largest kernel reaches # at λ₁ = &, and falls back to # at #. "
    "More budget can shrink it: for example, a set can last long enough to absorb a neutral one, "
    "whose kernel then stops counting."
)
def _(p, k, places, size, fall):
    ups = list(map(Fraction, listed(places)[0]))
    rises = all(size_at(p, up, "⁻") < k <= size_at(p, up, "⁺") for up in ups)
    return len(ups) > 1 and rises and size_at(p, fall, "⁻") >= k > size == size_at(p, fall, "⁺")


@claim("Any of the thresholds serves. This run uses the one that the search found, λ* = #.")
def _(p, value):
    return value == p.run.budget and size_at(p, value, "⁻") < p.recording.target <= size_at(p, value, "⁺")
