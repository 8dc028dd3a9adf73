"""The examples that come with the app."""

from __future__ import annotations

import random
import re
from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from kmst.core import InputError, read_graph
from kmst.core.graphs.instance import Graph
from kmst.core.graphs.points import complete_graph
from kmst.visualizer.folders import EXAMPLE_FILES


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    watch: str


EXAMPLES = [
    Example(
        "figure-2",
        "Two kernels join",
        "The paper's Figure 2. Two active sets meet, and the neutral sets between them enter the kernel.",
    ),
    Example(
        "figure-1",
        "A neutral set is absorbed",
        "The paper's Figure 1. An active set takes in a neutral one, and its kernel does not change.",
    ),
    Example(
        "case-1",
        "Case I",
        "A set runs out of budget just as an edge reaches it. The order decides between kernels of 4 and 8.",
    ),
    Example(
        "case-2",
        "Case II",
        "Two edges go tight at once. One gives a kernel of 8; the other, the long way round, gives 11.",
    ),
    Example(
        "needs-recursion",
        "One pick is not enough",
        "The first tree costs 27. A richer set is searched again, and holds a tree that costs 10.",
    ),
    Example(
        "prune-inside-pick",
        "Pruning inside the pick",
        "Dropping half of a set leaves a neutral leaf behind, which the pick has to prune.",
    ),
    Example(
        "two-thresholds",
        "Two thresholds",
        "The largest kernel reaches 3 at λ₁ = 1/2. From 0.6, {0, 4} lasts long enough to absorb it as a "
        "neutral set, and it counts again only from 2/3. Either threshold serves; this run uses 2/3.",
    ),
    Example("zero-threshold", "Threshold at zero", "Free edges already hold k vertices, so λ* = 0."),
    Example("all-ties", "Everything ties", "A grid in which all twelve edges go tight at the same instant."),
    Example(
        "clusters",
        "Fifty points in clusters",
        "Dense clusters pool what is left of their budgets and keep growing, "
        "long after lone points have gone neutral.",
    ),
]


@cache
def listing() -> list[dict[str, object]]:
    """The examples, each with the size and the k of which its description is true."""
    graphs = (example(entry.name) for entry in EXAMPLES)
    return [
        {**asdict(entry), "size": [len(graph), graph.number_of_edges()], "k": graph.graph["k"]}
        for entry, graph in zip(EXAMPLES, graphs, strict=True)
    ]


def example(name: str) -> Graph:
    if name not in {entry.name for entry in EXAMPLES}:
        raise InputError(f"There is no example called {name!r}.")
    if name == "clusters":
        graph = random_points(50, seed=11, clustered=True)
        graph.graph.update(name=name, k=24)
        return graph
    return read_graph(EXAMPLE_FILES / f"{name}.json")


def title(graph: dict[str, Any]) -> str:
    """What to call a stored graph in a heading."""
    name: str = graph.get("name") or ""
    if made := re.fullmatch(r"random-(\d+)-seed-(\d+)", name):
        return f"{made[1]} random points (seed {made[2]})"
    known = (
        entry.title for entry in EXAMPLES if entry.name == name and len(example(name)) == len(graph["labels"])
    )
    return next(known, name)


def first() -> Graph:
    """What the full page opens on."""
    return example(EXAMPLES[0].name)


def random_points(n: int, seed: int, clustered: bool) -> Graph:
    """Points kept a little apart, so that each can be seen. Costs are rounded distances."""
    rng = random.Random(seed)
    centres = [(rng.uniform(120, 1480), rng.uniform(120, 780)) for _ in range(max(2, round(n**0.45)))]
    spacing = (250 if clustered else 400) / max(n, 20) ** 0.5
    points: list[tuple[int, int]] = []
    while len(points) < n:
        x, y = rng.uniform(0, 1600), rng.uniform(0, 900)
        if clustered and rng.random() < 0.8:
            x, y = (rng.gauss(centre, 55) for centre in rng.choice(centres))
        if all((x - a) ** 2 + (y - b) ** 2 >= spacing**2 for a, b in points):
            points.append((round(x), round(y)))
    graph = complete_graph(dict(enumerate(points)), 0)
    graph.graph.update(name=f"random-{n}-seed-{seed}", k=max(1, n // 2))
    return graph


def two_clusters(seed: int) -> Graph:
    """Two tight clusters with an arc of lone points above them, where both kinds of tie are common."""
    rng = random.Random(seed)
    places = [(x + dx, dy) for x in (0, 170) for dx, dy in ((-12, -10), (12, -12), (-10, 13), (13, 11))]
    places += [(-8, 84), (85, 116), (180, 84)]
    points = [(x + rng.randint(-5, 5), y + rng.randint(-5, 5)) for x, y in places]
    graph = complete_graph(dict(enumerate(points)), 0)
    graph.name = f"two-clusters-seed-{seed}"
    return graph
