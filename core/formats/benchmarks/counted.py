"""Edge lists that begin with their counts, `n m` or `n m k`, as in OR-Library and programming contests."""

from collections.abc import Iterator
from itertools import chain, islice

from kmst.core.errors import InputError
from kmst.core.formats.builder import Builder, check_declared, check_found
from kmst.core.formats.reading import Offer, Proposal, Reading
from kmst.core.formats.tables.rows import is_comment
from kmst.core.formats.text import at, count_at, counted, numbered_lines
from kmst.core.graphs.limits import MAX_EDGES

Lines = Iterator[tuple[int, list[str]]]
_SAMPLE = 10_000


def is_counted(text: str, proposal: Proposal) -> bool:
    """Whether the first line holds the counts, which it does only if the rest bears them out."""
    line, counts, on_one_line, rows = _split(text)
    if not counts or not (first := next(rows, None)) or (width := len(first[1])) not in (2, 3):
        return False
    vertices, edges = counts[:2]
    # Two numbers over rows of three cannot be an edge themselves.
    apart = on_one_line and len(counts) == 2 < width
    sample = [words for _, words in islice(chain([first], rows), min(edges, _SAMPLE))]
    ends = [word for words in sample for word in words[:2]]
    if not sample or not all(_is_whole(end) and int(end) <= vertices for end in ends):
        return False
    if "0" in ends and (
        str(vertices) in ends or all(words[i : i + 1] == ["0"] for i, words in enumerate(sample[:4]))
    ):
        return False
    if apart or edges > MAX_EDGES:
        return apart or (len(sample) == _SAMPLE and text.count("\n") >= MAX_EDGES)
    found = sum(1 for _ in _lines(text)) - (1 if on_one_line else 2)
    if found != edges or any(len(words) != width for words in sample):
        return False
    if not on_one_line or len(counts) != width or vertices < edges <= vertices * (vertices - 1) // 2:
        return True
    proposal.guess(
        f"Read line {line} as a row of the table.",
        Offer("take it as the counts of vertices and edges", Reading(format="counts")),
    )
    return False


def read_counted(text: str, builder: Builder) -> None:
    start, counts, _, rows = _split(text)
    if not counts:
        raise InputError("The file does not begin with the counts of its vertices and edges.")
    vertices, edges, *k = counts
    check_declared(start, vertices, edges)
    width = 0
    for line, words in islice(rows, edges):
        if len(words) != (width := width or min(max(len(words), 2), 3)):
            form = "u v cost" if width == 3 else "u v"
            raise at(line, f"Expected `{form}`; the line is damaged or the file is cut off.")
        u, v = count_at(line, words[0], "A vertex"), count_at(line, words[1], "A vertex")
        if max(u, v) > vertices:
            raise at(line, f"An edge ends at {max(u, v):,}, but line {start} declares {vertices:,} vertices.")
        builder.add_edge(u, v, words[2] if width == 3 else None, line)
    rest = [len(words) for _, words in rows]
    check_found(start, edges, builder.edges_read + (len(rest) if rest[:1] == [width] else 0), "edge")
    first = 0 if 0 in builder.graph else 1
    if first == 0 and vertices in builder.graph:
        raise at(start, f"The edges have both 0 and {vertices:,} as ends, which is one vertex too many.")
    builder.add_numbered(range(first, first + vertices))
    builder.proposal.guess(
        f"Read the first numbers as the counts of vertices and edges{', and k' if k else ''}.",
        Offer("read them as part of a table", Reading(format="table")) if len(counts) == width else None,
    )
    builder.describe(k=k[0] if k and k[0] <= vertices else None)
    if rest:
        builder.notes.append(f"Ignored {counted(len(rest), 'line')} after the edges, such as terminals.")


def _is_whole(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) < 20


def _lines(text: str) -> Lines:
    rows = ((line, content.split(maxsplit=4)) for line, content in numbered_lines(text))
    return ((line, words) for line, words in rows if not is_comment(words[0]))


def _split(text: str) -> tuple[int, list[int], bool, Lines]:
    """The line of the counts, the counts, whether they share that line, and the lines after them."""
    rows = _lines(text)
    line, words = next(rows, (1, []))
    if not (on_one_line := len(words) > 1):
        second = next(rows, (1, []))[1]
        words = words + second if len(second) == 1 else []
    whole = len(words) in (2, 3) and all(map(_is_whole, words))
    return line, list(map(int, words)) if whole else [], on_one_line, rows
