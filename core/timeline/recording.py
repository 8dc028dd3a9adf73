"""Turns runs and picks into events."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import accumulate

from kmst.core.garg.forest import Forest
from kmst.core.garg.growth import linearize
from kmst.core.garg.kernels import Kernels, kernels, pruned_sets
from kmst.core.garg.pick import Pick
from kmst.core.garg.referee import Span, spans
from kmst.core.garg.run import Run
from kmst.core.graphs.instance import Pair, Vertex
from kmst.core.problems.cheapest_tree import Answer
from kmst.core.timeline.events import (
    Bound,
    Contender,
    EdgeEvent,
    Event,
    KernelUpdate,
    PickAction,
    Picked,
    PickStart,
    PickStep,
    Prune,
    Richer,
    RunKind,
    SetEvent,
    SetId,
    Trace,
)


def trace_run(
    run: Run,
    subproblem: int = 0,
    kind: RunKind = "plain",
    then: Iterable[Event] = (),
    free: list[Span] | None = None,
) -> Trace:
    """A run's growth and pruning. `free` is its `spans`, if they are known."""
    forest = run.forest
    found = kernels(forest)
    events = (*_growth(run, found), *(Prune(SetId(node)) for node in pruned_sets(forest, found)), *then)
    vertices = forest.instance.whole_vertices(range(forest.instance.n))
    return Trace(
        subproblem,
        vertices,
        *run.at,
        kind,
        found.largest,
        events,
        _ties(run, spans(run) if free is None else free),
    )


def trace_subproblem(answer: Answer, index: int) -> Trace:
    """The big hybrid, then its pick and its bound."""
    sub = answer.subproblems[index]
    run, tree = sub.run, sub.tree
    then: list[Event] = []
    if sub.tie and sub.pick:
        vertices = sub.instance.whole_vertices(sub.pick.vertices)
        edges = tuple(map(sub.instance.whole_pair, sub.pick.edges))
        then.append(PickStart(sub.tie.case, vertices, edges, _sets(sub.pick.path)))
        then += _told_forwards(run.forest, sub.pick, answer.target)
    then.append(Picked(tree.vertices, tree.edges, tree.cost))
    richer = tuple(Richer(SetId(s.node), run.potential(s.node), s.floor, s.subproblem) for s in sub.rich)
    then.append(Bound(SetId(sub.q), run.potential(sub.q), sub.own_bound, richer))
    return trace_run(run, index, "big" if sub.tie else "plain", then)


def _sets(nodes: Iterable[int]) -> tuple[SetId, ...]:
    return tuple(map(SetId, nodes))


def _growth(run: Run, found: Kernels) -> Iterator[Event]:
    forest, instance = run.forest, run.forest.instance
    lines = linearize(run)
    clock, node = lines.clock, instance.n
    split = cache(lambda ticks: (clock.value(ticks), clock.slope(ticks)))  # many events share a time
    for step, ticks in zip(run.steps, lines.times, strict=True):
        time, slope = split(ticks)
        if step < 0:
            yield SetEvent(time, slope, SetId(~step))
            continue
        a, b = _sets(forest.children(node))
        pruned = a if forest.marked[a] else b if forest.marked[b] else None
        yield EdgeEvent(
            time,
            slope,
            instance.whole_pair(step),
            instance.cost(step),
            (a, b),
            SetId(node),
            *split(lines.potentials[node]),
            KernelUpdate(found.sizes[node], pruned, _sets(sorted(found.restored.get(node, ())))),
        )
        node += 1


def _ties(run: Run, every: list[Span]) -> tuple[Contender, ...]:
    """Listing each event's rivals would take quadratic space, so each rival is listed once, with its span."""
    changes = [0] * (len(run.steps) + 1)
    for _, first, last in every:
        changes[first] += 1
        changes[last + 1] -= 1
    legal = list(accumulate(changes))
    tied = sorted((first, last, step) for step, first, last in every if first < last or legal[first] > 1)
    return tuple(
        Contender(None, SetId(~step), first, last)
        if step < 0
        else Contender(run.forest.instance.whole_pair(step), None, first, last)
        for first, last, step in tied
    )


def _told_forwards(forest: Forest, picked: Pick, k: int) -> list[PickStep]:
    """The peeling in the paper's order: keep the kernel and N₁ … N_{q−1}, then call pick on N_q."""
    instance, final = forest.instance, set(picked.kept)
    undecided = bytearray(instance.n)  # in the forest's order
    for vertex in picked.vertices:
        undecided[forest.starts[vertex]] = 1
    steps: list[PickStep] = []

    def settle(*stretches: Pair) -> list[int]:
        settled = []
        for start, end in stretches:
            while (start := undecided.find(1, start, end) + 1) > 0:
                undecided[start - 1] = 0
                settled.append(forest.order[start - 1])
        return settled

    def tell(
        action: PickAction,
        node: int | None,
        settled: list[int],
        entry: int | None = None,
        halves: Iterable[int] = (),
    ) -> None:
        kept = instance.whole_vertices(v for v in settled if v in final)
        dropped = instance.whole_vertices(v for v in settled if v not in final)
        w = None if entry is None else Vertex(instance.vertices[entry])
        needed = (steps[-1].needed if steps else k) - len(kept)
        steps.append(
            PickStep(action, None if node is None else SetId(node), w, _sets(halves), kept, dropped, needed)
        )

    tell("kernel", None, settle(*map(forest.span, picked.kernel)))
    in_tree = set(picked.vertices)
    cut = None  # N_q, unless the k vertices end exactly where a set does
    for node in picked.path:
        members = in_tree.intersection(forest.members(node))
        if members <= final or members.isdisjoint(final):
            tell("keep" if members <= final else "drop", node, settle(forest.span(node)))
        else:
            cut = node
    if cut is None:
        return steps

    focus = cut
    entry = next(
        near
        for u, v in map(instance.pair, picked.edges)
        for near, far in ((u, v), (v, u))
        if far in final and forest.holds(cut, near) and not forest.holds(cut, far)
    )
    tell("enter", cut, [], entry)
    for move in picked.moves:
        if move.node == cut or not forest.holds(cut, move.node):
            continue
        (start, end), (inner_start, inner_end) = forest.span(focus), forest.span(move.node)
        outside = (start, inner_start), (inner_end, end)
        settled = settle((inner_start, inner_end)) if move.deleted else settle(*outside)
        if move.split is not None:
            focus = sum(forest.children(move.split)) - move.node
            tell("split", move.split, settled, entry, (focus, move.node))
        elif move.deleted:
            tell("prune", move.node, settled, entry)
        else:
            tell("enter", move.node, settled, move.entry)
        if not move.deleted:
            focus, entry = move.node, move.entry
    tell("rest", focus, settle(forest.span(focus)), entry)
    return steps
