"""Turns a request into its graph, its answer and its run, and remembers those that are slow to make."""

from __future__ import annotations

import json
from collections.abc import Callable, Hashable
from fractions import Fraction
from functools import cached_property
from hashlib import sha256
from typing import Protocol, TypeVar

from kmst.core.explore.other_runs import other_run
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.garg.clock import Lambda
from kmst.core.problems.budget import spend
from kmst.core.problems.cheapest_tree import Answer, find_answer
from kmst.core.problems.tour import make_tour
from kmst.core.progress import Progress
from kmst.core.timeline.events import Trace
from kmst.core.timeline.recording import trace_run

T = TypeVar("T")
EXACT_SECONDS = 30


class UnknownGraph(Exception):
    """This process has not seen the graph, or has forgotten it. The page then sends it again."""


class Memory(Protocol):
    """Where work is kept from one request to the next. It may forget anything."""

    def get(self, key: Hashable, make: Callable[[], T], about: Hashable = None) -> T: ...


class Workspace:
    """One request. It holds the graph as `graph`, or names it by `key`."""

    def __init__(self, memory: Memory, request: CheckedJson, progress: Progress) -> None:
        self.memory, self.request, self.progress = memory, request, progress

    @cached_property
    def key(self) -> str:
        if (graph := self.request.get("graph").value) is None:
            return self.request["key"].text()
        return sha256(json.dumps(graph, default=repr).encode()).hexdigest()

    @cached_property
    def stored(self) -> StoredGraph:
        def read() -> StoredGraph:
            if self.request.get("graph").value is None:
                raise UnknownGraph
            self.progress("reading the graph")
            return StoredGraph.from_json(self.request["graph"])

        return self.memory.get(self.key, read)

    def remember(self, what: Hashable, make: Callable[[], T]) -> T:
        """Keep something about this graph."""
        _ = self.stored  # first, so that the memory has it
        return self.memory.get((self.key, what), make, about=self.key)

    @cached_property
    def root(self) -> int | None:
        root = self.request.get("problem", {}).get("root")
        return None if root.value is None else root.whole(0, self.stored.instance.n)

    @cached_property
    def kind(self) -> str:
        return self.request.get("problem", {}).get("kind", "tree").text("tree", "tour", "budget")

    @property
    def _options(self) -> tuple[bool, ...]:
        problem = self.request.get("problem", {})
        return tuple(problem.get(option).value is True for option in ("improve", "exact"))

    def adopt(self, stored: StoredGraph, answer: Answer) -> None:
        """Take these as the request's graph and its tree, which were worked out already."""
        self.memory.get(self.key, lambda: stored)
        self.remember((answer.k, self.root, *(self._options if any(self._options) else ())), lambda: answer)

    def plain_answer(self) -> Answer:
        """Garg's tree for the request's k, or for the k that a budget leads to."""
        if self.kind == "budget":
            budget = Fraction(self.request["problem"]["budget"].number())
            return self.remember(
                (self.kind, budget), lambda: spend(self.stored.instance, budget, self.progress)[0]
            )
        k = self.request["k"].whole(1)
        return self.remember(
            (k, self.root), lambda: find_answer(self.stored.instance, k, self.root, self.progress)
        )

    def answer(self) -> Answer:
        """The answer to the whole problem: a tree, a tour or a budget, improved or made exact."""
        plain = self.plain_answer()
        if self.kind != "tree":
            return make_tour(plain) if self.kind == "tour" else plain
        improve, exact = self._options

        def refine() -> Answer:
            answer = plain.improved(self.progress) if improve else plain
            return answer.optimized(EXACT_SECONDS, self.progress) if exact else answer

        return self.remember((plain.k, self.root, improve, exact), refine) if improve or exact else plain

    def subproblem_index(self) -> int:
        return self.request.get("subproblem", 0).whole(0, len(self.plain_answer().subproblems))

    def trace(self) -> Trace:
        """The run at `lambda`, steered by `choices`. Null names the big hybrid, and "small" the small one."""
        index, name = self.subproblem_index(), self.request.get("lambda")
        sub = self.plain_answer().subproblems[index]
        if name.value == "small":
            return trace_run(sub.tie.small if sub.tie else sub.run, index, "small")
        choices = {}
        for entry in self.request.get("choices", []):
            position, vertices = entry.items(2)
            choices[position.whole()] = tuple(vertices.wholes(2 * self.stored.instance.n + 1))
            if len(vertices.value) not in (1, 2):
                vertices.fail("one vertex or two")
        return other_run(sub, index, None if name.value is None else Lambda.parse(name.text()), choices)
