"""Claims about the growth: its frames, its captions, two runs side by side, and Predict's verdicts."""

from fractions import Fraction

import networkx as nx

from support.claims.language import claim, listed
from support.claims.replay import leaving


def subject_of(run, event):
    return ("edge", frozenset(event["edge"])) if "edge" in event else ("set", run.sets[event["set"]])


def calls(p, text, subject):
    kind, members = subject
    if kind == "set":
        return text == f"set {p.recording.name(members)}"
    names = list(map(p.recording.label, members))
    return text in {f"edge {a}–{b}" for a, b in (names, names[::-1])}


def is_lambda(p, value, mark):
    return (value, mark or "") == (p.run.budget, ["⁻", "", "⁺"][p.run.trace["side"] + 1])


@claim("Subproblem # solves again on @ alone.")
def _(p, index, members):
    return index == p.run.trace["subproblem"] and p.names(members, p.run.vertices)


@claim("Every vertex starts as its own active set, with budget λ₁ = #[%].")
def _(p, value, mark):
    return p.index == 0 and is_lambda(p, value, mark)


@claim("That is [% ]the threshold λ* for &.")
def _(p, word, goal):
    order = (p.run.budget, p.run.trace["side"]), (Fraction(p.run.about["threshold"]), 0)
    return p.is_goal(goal) and word == (
        None if order[0] == order[1] else "below" if order[0] < order[1] else "above"
    )


@claim("At time #, @ has spent its budget and goes neutral.")
def _(p, time, name):
    spent = (members for members in p.now.neutral - p.before.neutral if p.run.left(p.now, members) == 0)
    return time == p.now.time and any(p.names(name, members) for members in spent)


@claim("At time #, edge % of cost # goes tight.")
def _(p, time, name, cost):
    ends = p.recording.ends(name)
    load = sum(y for members, y in p.now.y.items() if len(members & ends) == 1)
    p.parts = [p.before.around(end) for end in ends]
    p.union = p.parts[0] | p.parts[1]
    return time == p.now.time and ends == p.now.forest[-1] and load == cost == p.recording.cost([ends])


@claim("Active @ absorbs neutral @, and its kernel stays at # vertices.")
def _(p, first, second, size):
    active, neutral = sorted(p.parts, key=p.before.neutral.__contains__)
    return (
        (active in p.before.neutral, neutral in p.before.neutral) == (False, True)
        and p.names(first, active)
        and p.names(second, neutral)
        and p.before.kernel(active) == p.now.kernel(p.union)
        and size == len(p.now.kernel(p.union))
    )


@claim("Two active sets merge and pool what is left of their budgets, # in all.")
def _(p, pooled):
    return not p.before.neutral & set(p.parts) and pooled == sum(p.run.left(p.now, part) for part in p.parts)


@claim("Their kernels join[, through neutral &,] into one of # vertices.")
def _(p, through, size):
    kernels = [p.before.kernel(part) for part in p.parts]
    way = set(nx.shortest_path(nx.Graph(list(map(tuple, p.now.forest))), *map(min, kernels))).difference(
        *kernels
    )
    crossed = {p.recording.name(members) for members in p.now.neutral if members & way}
    named = set(listed(through)[0]) if through else set()
    return size == len(p.now.kernel(p.union)) and named <= crossed and bool(named) == bool(way)


@claim("Growth ends. The largest kernel has # vertices: & for &.")
def _(p, size, verdict, goal):
    right = "too few" if size < p.recording.target else "enough"
    return p.now.current <= p.now.neutral and size == p.now.largest and verdict == right and p.is_goal(goal)


@claim("Neutral @ hangs from its tree by one edge, so it is pruned.")
def _(p, name):
    *earlier, members = (p.run.sets[e["set"]] for e in p.run.events[: p.index] if e["type"] == "prune")
    left = set(p.run.vertices).difference(*earlier)
    return p.names(name, members) and members in p.now.neutral and leaving(p.now.forest, members, left) == 1


@claim("A vertex that was added at root % &.")
def _(p, root, fate):
    kind, members = subject_of(p.run, p.event)
    fates = {"edge": "is joined to the root", "set": "goes neutral", "prune": "is pruned"}
    added = max(members) >= p.recording.n if kind == "edge" else min(members) >= p.recording.n
    return added and fate == fates[p.event["type"]] and root == p.recording.labels[p.recording.root]


@claim(
    "Such vertices, called +1, +2 and so on, hang from the root at cost 0, "
    "so that every tree on # vertices must hold it."
)
def _(p, size):
    return size == p.recording.target > p.recording.n


@claim("It ties with &.")
def _(p, text):
    own = subject_of(p.run, p.event)
    rivals = [s for s, due in p.run.candidates(p.before).items() if due == p.now.time and s != own]
    names, more = listed(text)
    return len(names) + more == len(rivals) and all(any(calls(p, name, s) for s in rivals) for name in names)


@claim("Now at time #: nothing has happened since.")
def _(p, time):
    return p.now.time < time <= min(p.run.candidates(p.now).values())


@claim("On the %:")
def _(p, side):
    p.run, p.index = p.panes[["left", "right"].index(side)]
    return True


@claim("In both runs:")
def _(p):
    p.also = next(pane for pane in p.panes if pane[0] is not p.run)
    return True


@claim("set @ goes neutral.")
def _(p, name):
    return [name] == [p.recording.name(members) for members in p.now.neutral - p.before.neutral]


@claim("edge % goes tight, and its set's kernel has # vertices.")
def _(p, name, size):
    edge = subject_of(p.run, p.event)
    return calls(p, f"edge {name}", edge) and size == len(p.now.kernel(p.now.around(min(edge[1]))))


@claim("After pruning, the largest kernel has # vertices on the left and # on the right, against &.")
def _(p, left, right, goal):
    return [left, right] == [run.end.largest for run, _ in p.panes] and p.is_goal(goal)


@claim("After pruning, the largest kernel has # vertices in both runs, against &.")
def _(p, size, goal):
    return {size} == {run.end.largest for run, _ in p.panes} and p.is_goal(goal)


@claim("λ₁ = [λ*[%] = ]#[%]")
def _(p, star, value, mark):
    return is_lambda(p, value, mark) and star in (None, mark)


@claim("largest kernel [now ]#")
def _(p, size):
    return size == p.now.largest


@claim("Subproblem #")
def _(p, index):
    return index == p.run.trace["subproblem"]


def due_of(p, name):
    return next(due for subject, due in p.run.candidates(p.now).items() if calls(p, name, subject))


def is_next(p, name, time):
    event = p.run.events[p.index]
    return calls(p, name, subject_of(p.run, event)) and time == min(p.run.candidates(p.now).values())


@claim("Right: & goes % at time #.")
def _(p, name, fate, time):
    return is_next(p, name, time) and fate == {"e": "tight", "s": "neutral"}[name[0]]


@claim("Right: & ties with & at time #. This run takes the other first.")
def _(p, guess, name, time):
    return is_next(p, name, time) and due_of(p, guess) == time


@claim("Not quite: at present rates & goes % at time #. First & goes %, at time #.")
def _(p, guess, _fate, due, name, _other, time):
    return is_next(p, name, time) and due_of(p, guess) == due > time
