"""Seeded edge lists, matrices and points read back from what pandas, NumPy and SciPy write.

A table that names its columns must read as meant. A bare one may instead offer the option that does.
"""

import io
import random
from fractions import Fraction
from itertools import combinations, islice
from math import dist

import numpy as np
import pandas as pd
import pytest
from scipy.io import mmwrite
from scipy.sparse import coo_matrix

NUMBERS = [0, 1, 2, 3, 4, 5, 7, 10, 42, 100, 2024]
WORDS = ["NA", "007", "1e3", "Zürich", "東京", "u", "v", "x", "graph", "nan", "a-b", "n.1", "O'Hare", "a&b"]
ANY = [*WORDS, "New York", "a, b", "x;y", "<b>", "50%", "[1]", "{z}", 'say "hi"', "a:b", "a|b"]


def excel(frame, index):
    frame.to_excel(file := io.BytesIO(), index=index)
    return file.getvalue()


def as_json(orient, **options):
    return lambda frame, index: frame.to_json(orient=orient, **options)


WRITERS = {
    "csv": lambda frame, index: frame.to_csv(index=index),
    "tsv": lambda frame, index: frame.to_csv(index=index, sep="\t"),
    "decimal commas": lambda frame, index: frame.to_csv(index=index, sep=";", decimal=","),
    "spaces": lambda frame, index: frame.to_csv(index=index, sep=" ", na_rep="NA"),
    "string": lambda frame, index: frame.to_string(index=index),
    "excel": excel,
    **{f"json {orient}": as_json(orient) for orient in ("columns", "index", "split", "records", "table")},
    "json lines": as_json("records", lines=True),
}
CASES = [(name, index) for name in WRITERS for index in (True, False) if index or "json" not in name]
each_writer = pytest.mark.parametrize(("writer", "index"), CASES)


def seeds(writer=""):
    return range(3 if writer == "excel" else 12)


def seeded(seed, writer="string"):
    """Labels, and the costs of some pairs of their positions. Every vertex has an edge."""
    rng = random.Random(seed)
    size = rng.randint(4, 8)
    labels = rng.sample(WORDS if writer == "string" else ANY, size)
    labels = [list(range(size)), labels, rng.sample(NUMBERS, size), labels][seed % 4]
    pairs = [(i, j) for i, j in combinations(range(size), 2) if j == i + 1 or rng.random() < 0.3]
    return labels, {pair: rng.randint(1, 9999) / 100 if seed % 3 else rng.randint(1, 99) for pair in pairs}


def square(labels, pairs, absent):
    matrix = np.array([[absent if i != j else 0 for j in labels] for i in labels])
    matrix = matrix.astype(np.result_type(matrix, *pairs.values()))
    for (i, j), cost in pairs.items():
        matrix[i, j] = matrix[j, i] = cost
    return matrix


def meant(labels, pairs):
    return {frozenset((labels[i], labels[j])): Fraction(str(cost)) for (i, j), cost in pairs.items()}


def costs(graph):
    return {frozenset((u, v)): cost for u, v, cost in graph.edges(data="weight")}


def by_position(graph):
    """The costs as floats, which is all that NumPy's 19 digits and rounded distances keep."""
    position = {label: index for index, label in enumerate(graph)}
    return {(position[u], position[v]): float(cost) for u, v, cost in graph.edges(data="weight")}


def seeded_points(seed, size, axes):
    rng = random.Random(seed)
    scale = 100 if seed % 3 else 1
    points = np.array([rng.sample(range(-200, 900), size) for _ in range(axes)]).T
    points = points / scale if scale > 1 else points
    distances = {(i, j): dist(points[i], points[j]) for i, j in combinations(range(size), 2)}
    return points, pytest.approx(distances, rel=0.01)


@each_writer
@pytest.mark.parametrize("columns", [("source", "target", "weight"), ("From", "To", "km"), ("u", "v")])
def test_edge_lists(writer, index, columns, read_or_offered):
    for seed in seeds(writer):
        labels, pairs = seeded(seed, writer)
        pairs = pairs if columns[2:] else dict.fromkeys(pairs, 1)
        rows = [(labels[i], labels[j], cost)[: len(columns)] for (i, j), cost in pairs.items()]
        text = WRITERS[writer](pd.DataFrame(rows, columns=columns), index)
        # Above pairs that have a vertex u or v, the row u,v is an edge too.
        is_ambiguous = set(columns) <= {"u", "v"} and {"u", "v"} & set(labels) and not index
        readings = islice(read_or_offered(text), None if is_ambiguous else 1)
        assert meant(labels, pairs) in map(costs, readings), text


@each_writer
def test_edge_lists_with_default_headings(writer, index, read_or_offered):
    for seed in seeds(writer):
        labels, pairs = seeded(seed, writer)
        rows = [(labels[i], labels[j], cost) for (i, j), cost in pairs.items()]
        text = WRITERS[writer](pd.DataFrame(rows), index)
        assert meant(labels, pairs) in map(costs, read_or_offered(text)), text


@pytest.mark.parametrize(("writer", "index"), [case for case in CASES if case[0] != "json table"])
@pytest.mark.parametrize("absent", [0, np.nan, np.inf])
def test_matrices(writer, index, absent, read):
    for seed in seeds(writer):
        labels, pairs = seeded(seed, writer)
        text = WRITERS[writer](pd.DataFrame(square(labels, pairs, absent), labels, labels), index)
        assert costs(read(text)) == meant(labels, pairs), text


@each_writer
@pytest.mark.parametrize("axes", ["xy", "xyz"])
def test_points(writer, index, axes, read):
    for seed in seeds(writer):
        labels, _ = seeded(seed, writer)
        points, distances = seeded_points(seed, len(labels), len(axes))
        graph = read(text := WRITERS[writer](pd.DataFrame(points, labels, list(axes)), index))
        assert by_position(graph) == distances, text
        if index and writer not in ("json records", "json lines"):
            assert list(graph) == labels, text


def savetxt(array, **options):
    np.savetxt(file := io.BytesIO(), array, **options)
    return file.getvalue()


NUMPY = {
    "savetxt": savetxt,
    "commas": lambda array: savetxt(array, delimiter=",", fmt="%g"),
    "aligned": lambda array: savetxt(array, fmt="%10.2f"),
    "list": lambda array: str(array.tolist()),
    "print": str,
    "repr": repr,
}


@pytest.mark.parametrize("writer", NUMPY)
def test_arrays(writer, read, read_or_offered):
    write = NUMPY[writer]
    for seed in seeds():
        labels, pairs = seeded(seed)
        for absent in (0, np.inf, np.nan, -1):
            assert by_position(read(text := write(square(labels, pairs, absent)))) == pairs, text
        text = write(np.array([(i, j, cost) for (i, j), cost in pairs.items()]))
        found = [{edge: float(cost) for edge, cost in costs(own).items()} for own in read_or_offered(text)]
        assert {frozenset(pair): cost for pair, cost in pairs.items()} in found, text
        for axes in (2, 3):
            points, distances = seeded_points(seed, len(labels), axes)
            text = write(points)
            assert distances in map(by_position, read_or_offered(text)), text


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("storage", [np.asarray, coo_matrix])
def test_matrix_market(storage, symmetry, read):
    for seed in seeds():
        labels, pairs = seeded(seed)
        matrix = storage(np.pad(square(labels, pairs, 0), (0, 1)))
        mmwrite(file := io.BytesIO(), matrix, comment="two\nlines", symmetry=symmetry)
        graph = read(file.getvalue())
        assert (len(graph), by_position(graph)) == (len(labels) + 1, pairs), file.getvalue()
        assert not any("parallel" in note for note in graph.graph["notes"])
