"""Matrix Market: a sparse matrix, whose entries are the edges, or a dense one of costs."""

from collections.abc import Iterator

from kmst.core.formats.builder import Builder, check_declared, check_found
from kmst.core.formats.tables.cells import Numeric
from kmst.core.formats.tables.entries import read_matrix
from kmst.core.formats.tables.matrices import Matrix
from kmst.core.formats.tables.rows import Row
from kmst.core.formats.text import at, count_at, numbered_lines
from kmst.core.graphs.numbers import quoted

Lines = Iterator[tuple[int, list[str]]]


def read_matrix_market(text: str, builder: Builder) -> None:
    first, banner = next(numbered_lines(text))
    storage, field, symmetry = [*banner.lower().split(maxsplit=5)[2:5], "", "", ""][:3]
    if storage not in ("coordinate", "array") or not symmetry:
        raise at(first, "Expected `%%MatrixMarket matrix coordinate real general`, or the like.")
    if field == "complex" or symmetry not in ("general", "symmetric"):
        raise at(first, f"A {quoted(field if field == 'complex' else symmetry)} matrix does not hold costs.")
    split = ((line, content.split(maxsplit=3)) for line, content in numbered_lines(text))
    lines = ((line, words) for line, words in split if not words[0].startswith("%"))
    start, words = next(lines, (first, []))
    if len(words) != (3 if storage == "coordinate" else 2):
        raise at(start, "Expected the size of the matrix; the line is damaged or the file is cut off.")
    size, columns, *entries = (count_at(start, word, "The size") for word in words)
    check_declared(start, size, entries[0] if entries else None)
    if size != columns:
        raise at(start, f"The matrix has {size:,} rows and {columns:,} columns; that of a graph is square.")
    builder.add_numbered(range(1, size + 1))
    if not entries:
        _read_dense(start, size, symmetry == "symmetric", lines, builder)
        return
    builder.mirrored = symmetry == "general"
    for line, words in lines:
        if len(words) != (2 if field == "pattern" else 3):
            raise at(
                line, f"This is no entry of a {field[:20]} matrix; it is damaged or the file is cut off."
            )
        u, v = count_at(line, words[0], "A row"), count_at(line, words[1], "A column")
        builder.add_declared_edge(u, v, words[2] if words[2:] and u != v else None, line)
    check_found(start, entries[0], builder.edges_read, "edge")


def _read_dense(start: int, size: int, is_triangle: bool, lines: Lines, builder: Builder) -> None:
    """The columns come one after another, and are taken as rows."""
    rows = []
    for column in range(size):
        row = Row(start, [""] * column * is_triangle)
        while len(row.cells) < size:
            line, words = next(lines, (row.line, []))
            if len(words) != 1:
                raise at(line, f"Expected a number of column {column + 1:,}; the file may be cut off.")
            row = Row(line, row.cells)
            row.cells.append(Numeric(words[0]))
        rows.append(row)
    if extra := next(lines, None):
        raise at(extra[0], "The matrix has more entries than its size allows.")
    read_matrix(Matrix([], rows), None, builder)
