"""Whatever the bytes, the reader gives a well-formed graph or a one-line InputError."""

import random
import re
from fractions import Fraction

import networkx as nx

from kmst.core.errors import InputError
from kmst.core.formats import parse_graph

PIECES = [
    *(bytes([byte]) for byte in b'\n\r\t ,;|"\\[]{}<>&#:-./0\x00\x0c\x1c\xff'),
    *b"-1 1e400 1/0 0.5 1,234 NaN null true [] {} 99999999999 x y source EOF END".split(),
    *(text.encode() for text in ("²", "٣", "\ufeff", "\u2028", "\xa0", "\\ud800", "&#0;")),
]


def outcome(data):
    """Whether the data reads as a graph, having checked the promises about either result."""
    try:
        graph = parse_graph(data)
    except InputError as error:
        message = str(error)
    else:
        assert type(graph) is nx.Graph
        assert graph.name
        assert all(isinstance(note, str) for note in graph.graph["notes"])
        assert all(type(name) is str and name for name in nx.get_node_attributes(graph, "name").values())
        assert {frozenset(fields) - {"name"} for _, fields in graph.nodes(data=True)} in (
            {frozenset()},
            {frozenset("xy")},
        )
        for u, v, cost in graph.edges(data="weight"):
            assert u != v
            assert type(cost) in (int, Fraction)
            assert cost >= 0
        return True
    assert len(message.splitlines()) == 1, data
    assert len(message.encode()) < 500, data
    return False


def mutated(data, rng):
    tokens = re.findall(rb"\w+|\W", data)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(tokens) + 1)
        end = start + rng.choice([0, 1, 1, 1, 5, 1000])
        tokens[start:end] = rng.choice([[], [rng.choice(PIECES)], tokens[start:end] * 2, tokens[-3:]])
    return b"".join(tokens)


def test_mutations_of_each_format(triangle):
    rng = random.Random(0)
    assert {outcome(mutated(triangle.encode(), rng)) for _ in range(500)} == {True, False}


def test_mutations_of_a_workbook(workbook):
    rng = random.Random(0)
    book = workbook(s=[[1, 2, 3], [2, 3, 4]])
    assert {outcome(data) for data in [book, *(mutated(book, rng) for _ in range(100))]} == {True, False}


def test_any_bytes():
    rng = random.Random(0)
    noise = [rng.randbytes(rng.randrange(40)) for _ in range(1500)]
    soup = [b"".join(rng.choices(PIECES, k=rng.randrange(15))) for _ in range(3000)]
    assert {outcome(data) for data in noise + soup} == {True, False}
