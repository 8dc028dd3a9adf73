"""Adjacency lists: on each line a vertex, with or without a colon, and then its neighbours."""

import re
from collections.abc import Iterator
from itertools import islice

from kmst.core.formats.builder import Builder, check_declared
from kmst.core.formats.exchange.edgelist import WORDS, data_lines, written_label
from kmst.core.formats.reading import Offer, Proposal, Reading
from kmst.core.formats.tables.cells import is_number
from kmst.core.formats.text import at, count_words
from kmst.core.graphs.limits import MAX_EDGES, check_items

_HEAD = re.compile(r'(\([^()]*+\)|"[^"]*+"|[^\s:,;]++) ?:(?!\S)')
# As in "b(3)", "b (3)", "(b, 3)", "b:3" and "b=3".
_COSTED = re.compile(r"[(\[:=] ?[\d.]|[(\[]'?[^\W\d]\w*+'?, ?[\d.]")
_SAMPLE = 1000


def is_adjlist(text: str, _: Proposal) -> bool:
    """Whether every line starts with a label and a colon, and what follows are no coordinates or costs."""
    heads, rows = set(), []
    for _line, content in islice(data_lines(text), _SAMPLE):
        if not (head := _HEAD.match(content)):
            return False
        heads.add(head[1])
        rows.append(content[head.end() : 2000].replace(", ", " ").split())
    if len({len(row) for row in rows}) > 1:
        return True
    # Lines of one length also make a table.
    numbers = [word for row in rows for word in row if is_number(word)]
    is_numbered = all(word.isdigit() for word in (*heads, *numbers))
    known = len(rows) == _SAMPLE or heads >= set(numbers)
    return len(rows) > 1 and (not numbers or (is_numbered and known))


def read_adjlist(text: str, builder: Builder) -> None:
    check_items(most := count_words(text) + sum(map(text.count, ",;|")), "values")
    if most > MAX_EDGES:
        check_declared(None, 0, sum(len(words) - 1 for _, words in _rows(text, checked=False)))
    builder.mirrored = True
    for line, words in _rows(text, checked=builder.proposal.given.format is None):
        vertex = written_label(words[0])
        if vertex not in builder.graph:
            builder.add_vertex(vertex, line)
        for word in words[1:]:
            builder.add_edge(vertex, written_label(word), None, line)
    builder.proposal.guess(
        "Read each line as a vertex and its neighbours.",
        Offer("read the lines as a table", Reading(format="table")),
    )


def _rows(text: str, checked: bool) -> Iterator[tuple[int, list[str]]]:
    """Without colons, one delimiter holds for the whole file, so that a label may have spaces."""
    sample = [content for _, content in islice(data_lines(text), _SAMPLE)]
    plain = [re.sub(r'\([^()]*+\)|"[^"]*+"', "", own) for own in sample if not _HEAD.match(own)]
    delimiter = next((mark for mark in "\t;|," if any(mark in own for own in plain)), None)
    for line, content in data_lines(text):
        if head := _HEAD.match(content):
            rest = content[head.end() :].strip()
            rest = rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest
            words = [head[1], *WORDS.findall(rest)]
            if checked and _has_costs(head[1], rest, words[1:]):
                raise at(
                    line,
                    "These neighbours seem to have costs; write rows of from, to, cost. "
                    "If they are all labels, use --format adjlist.",
                )
        elif delimiter and not content.startswith(("(", '"')):
            words = [word for word in map(str.strip, content.split(delimiter)) if word]
        else:
            words = WORDS.findall(content)
        if words:
            yield line, words


def _has_costs(head: str, rest: str, words: list[str]) -> bool:
    if head.startswith("("):
        return False
    numbers = [word for word in words if is_number(word)]
    if _COSTED.search(rest) or (numbers and not is_number(head)) or not all(map(str.isdigit, numbers)):
        return True
    return bool(numbers) and re.search("[,;]", rest) is not None and re.search(r"\d \d", rest) is not None
