"""Finds a cost matrix in a table: full or triangular, labelled above, on the left, twice or not at all."""

from dataclasses import dataclass

from kmst.core.formats.tables.cells import is_mark, is_number, is_value, is_zero
from kmst.core.formats.tables.headings import header_width, is_default_header
from kmst.core.formats.tables.rows import Row, counts_up
from kmst.core.formats.text import at, counted
from kmst.core.graphs.numbers import quoted


@dataclass(frozen=True)
class Matrix:
    """The labels, and for each its row of entries in the same order. Rows may be short."""

    labels: list[str]
    rows: list[Row]
    headed: bool = False  # it has labels above


def find_matrix(rows: list[Row]) -> Matrix | None:
    """The matrix that these rows make up, if they do. Raises InputError for one with missing rows."""
    if len(rows) < 2:
        return None
    header, body = rows[0], rows[1:]
    names = header.cells[not header.cells[0] :]
    if is_default_header(names) and len(body[0].cells) > len(names) and len(body) <= 2 * len(names):
        # Rows with names under columns with none, as R and pandas write a matrix, but also a short list.
        entries = [Row(row.line, row.cells[1:]) for row in body]
        is_matrix = _has_zero_diagonal(entries[: len(names)]) or _is_mirrored_at_first(entries)
        if len(names) <= 3 and names[0] != "1" and not is_matrix:
            return None
        if len(body) == len(names) and not {row.cells[0] for row in body} & set(names):
            return Matrix([row.cells[0] for row in body], entries, headed=True)
    return _labelled_twice(header, body) or _labelled_once(rows) or _unlabelled(rows)


def fitted_matrix(rows: list[Row], headed: bool | None) -> Matrix | None:
    """The rows as a matrix, on the user's word that they are one, if their sizes allow it."""
    top = rows[0].cells
    if len(top) == 1 < len(rows) and len(rows[1].cells) > 2:
        return None  # a title, or the count
    if headed is None:
        headed = len(rows) > max(len(row.cells) for row in rows) or not all(map(_is_entry, top[1:]))
    body = rows[headed:]
    size, width = len(body), max((len(row.cells) for row in body), default=0)
    if size and width == size + 1:
        return Matrix([row.cells[0] for row in body], [Row(row.line, row.cells[1:]) for row in body], headed)
    if not size or width != size or (headed and len(top) != size):
        return None
    return Matrix(top if headed else [str(number) for number in range(1, size + 1)], body, headed)


def _labelled_twice(header: Row, body: list[Row]) -> Matrix | None:
    corner = header.cells[0]
    if not any(_is_entry(body[0].cell(column)) for column in range(1, max(len(header.cells), 3))):
        return None
    # With white space between cells, or as R writes a table, the header has no corner.
    cornerless = corner == body[0].cells[0] and not is_value(corner)
    cornerless |= corner == body[0].cells[0] and len(body[0].cells) == len(header.cells) + 1
    labels = header.cells if cornerless else header.cells[1:]
    if len(labels) < 2 or len(set(labels)) < len(labels) or len(body) > 2 * len(labels):
        return None
    left = [row.cells[0] for row in body]
    if is_number(corner) and not cornerless:
        return None  # 0 1 2 3 across and down can just as well be costs.
    if len(left) == len(labels) and set(left) == set(labels):
        by_label = {row.cells[0]: Row(row.line, row.cells[1:]) for row in body}
        return Matrix(labels, [by_label[label] for label in labels], headed=True)
    if left[0] != labels[0] or (len(labels) < 3 and corner and not cornerless) or header_width(header.cells):
        return None
    if cornerless and len(body[0].cells) != len(labels) + 1:
        return None
    for row, label in zip(body, labels, strict=False):
        if row.cells[0] != label:
            raise at(row.line, f"The matrix has row {quoted(row.cells[0])} for column {quoted(label)}.")
    hint = "; it may be cut off" if len(body) < len(labels) else ""
    raise at(body[-1].line, f"The matrix has {len(labels)} columns but {counted(len(body), 'row')}{hint}.")


def _labelled_once(rows: list[Row]) -> Matrix | None:
    header, body = rows[0].cells, rows[1:]
    if len(set(header)) == len(header) == len(body) > 1 and _has_zero_diagonal(body):
        named = not any(is_value(cell) for cell in header) and not header_width(header)
        counting = counts_up(header) or (is_default_header(header) and _is_mirrored_at_first(body))
        if (named or counting or len(header) > 3) and all(_is_entry(row.cell(0)) for row in body):
            return Matrix(header, body, headed=True)
    if len(rows) > 2 * max(len(rows[0].cells), len(rows[-1].cells)):
        return None
    left, entries = [row.cells[0] for row in rows], [Row(row.line, row.cells[1:]) for row in rows]
    if len(set(left)) < len(left) or not _has_zero_diagonal(entries) or not all(left):
        return None
    if max(len(row.cells) for row in entries) == len(rows) and (len(rows) > 2 or _is_mirrored(rows)):
        return Matrix(left, entries) if all(map(_is_entry, entries[0].cells)) else None
    return None


def _is_mirrored_at_first(rows: list[Row]) -> bool:
    return rows[0].cells == [row.cell(0) for row in rows]


def _is_mirrored(pair: list[Row]) -> bool:
    """Whether two labelled rows are a matrix, and not two points on the axes."""
    return not is_number(pair[0].cells[0]) and pair[0].cell(2) == pair[1].cell(1)


def _unlabelled(rows: list[Row]) -> Matrix | None:
    size, lengths = len(rows), [len(row.cells) for row in rows]
    if not all(_is_entry(cell) for row in (rows[0], rows[-1]) for cell in row.cells):
        return None
    if lengths == list(range(size, 0, -1)) and all(is_number(row.cells[0]) for row in rows) and size > 2:
        # An upper triangle with no indentation; without its diagonal it lacks its last row.
        shift = 0 if all(is_zero(row.cells[0]) for row in rows) else 1
        rows = [Row(row.line, [""] * (i + shift) + row.cells) for i, row in enumerate(rows)]
        rows += [Row(rows[-1].line, [])] * shift
    elif lengths == list(range(1, size + 1)) and size > 2 and not _has_zero_diagonal(rows):
        rows = [Row(rows[0].line, []), *rows]
    elif max(lengths) != size or lengths[0] == 1 < lengths[1] - 1:
        return None
    if len(rows) == size == max(lengths) and not _has_zero_diagonal(rows) and not 3 < size == lengths[0]:
        return None  # Three rows of three are more often three edges.
    return Matrix([str(number) for number in range(1, len(rows) + 1)], rows)


def _is_entry(cell: str) -> bool:
    return is_value(cell) or is_mark(cell)


def _has_zero_diagonal(rows: list[Row]) -> bool:
    """Whether the diagonal is all zeros or marks such as a dash, or all blank with something beside it."""
    if all(is_zero(row.cell(i)) or is_mark(row.cell(i)) for i, row in enumerate(rows)):
        return True
    return len(rows) > 2 and not any(row.cell(i) for i, row in enumerate(rows))
