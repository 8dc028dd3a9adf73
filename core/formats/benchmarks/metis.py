"""METIS and Chaco: the counts and a code, then for each vertex a line of its neighbours."""

import re
from itertools import islice

from kmst.core.errors import InputError
from kmst.core.formats.builder import Builder, check_declared, check_found
from kmst.core.formats.reading import Proposal
from kmst.core.formats.text import at, count_at, count_words, line_at
from kmst.core.graphs.limits import check_items

_HEADER = re.compile(
    r"(?:%[^\n]*+\n|\s++)*+(\d{1,19})[ \t]++(\d{1,19})(?:[ \t]++([01]{1,3})(?:[ \t]++(\d{1,3}))?)?[ \t]*+\n"
)


def _shape(header: re.Match[str]) -> tuple[int, int, int, int]:
    """The vertices, the edges, and how many numbers come before the neighbours and for each."""
    sized, weighed, costed = map(int, (header[3] or "").zfill(3))
    return int(header[1]), int(header[2]), sized + weighed * int(header[4] or 1), 1 + costed


def is_metis(text: str, _: Proposal) -> bool:
    """Whether the file has just the lines and the numbers that such a header calls for."""
    if not (header := _HEADER.match(text)):
        return False
    vertices, edges, skipped, step = _shape(header)
    body = re.sub(r"(?m)^%[^\n]*+\n", "", text[header.end() :])
    if edges < 2 or count_words(body) != vertices * skipped + 2 * edges * step:
        return False
    rows = [row.split()[skipped::step] for row in body.split("\n", 2000)[:2000]]
    if not body.rstrip().count("\n") < vertices <= body.count("\n") + 1:
        return False
    # Each edge is listed at both its ends.
    arcs = {(str(u), v) for u, row in enumerate(rows, 1) for v in row}
    known = {str(u) for u in range(1, len(rows) + 1)}
    return all((v, u) in arcs and u != v if v in known else len(rows) < vertices for u, v in arcs)


def read_metis(text: str, builder: Builder) -> None:
    if not (header := _HEADER.match(text)):
        raise InputError("A METIS file begins with the counts of its vertices and edges.")
    vertices, edges, skipped, step = _shape(header)
    start = line_at(text, header.start(1))
    check_declared(start, vertices, 2 * edges)
    check_items(count_words(text) + text.count("\n"), "values")
    builder.add_numbered(range(1, vertices + 1))
    builder.mirrored = True
    numbered = enumerate(text[header.end() :].split("\n"), start + 1)
    rows = ((line, content.split()[skipped:]) for line, content in numbered if not content.startswith("%"))
    for vertex, (line, words) in enumerate(islice(rows, vertices), 1):
        if len(words) % step:
            raise at(line, "A neighbour has no cost; the line is damaged or the file is cut off.")
        for index in range(0, len(words), step):
            other = count_at(line, words[index], "A vertex")
            builder.add_declared_edge(vertex, other, words[index + 1] if step == 2 else None, line)
    if extra := next((line for line, words in rows if words), None):
        raise at(extra, f"The file has more lines than the {vertices:,} vertices that it declares.")
    check_found(start, edges, builder.edges_read // 2, "edge")
