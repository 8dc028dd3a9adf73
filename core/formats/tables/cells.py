"""Numbers as spreadsheets and people write them: with decimal commas and grouped thousands."""

import re
from collections.abc import Iterable

from kmst.core.errors import InputError
from kmst.core.graphs.numbers import Number, parse_number, quoted

_NUMBER = re.compile(
    r"[-−+]?(?:[.,]?[0-9][0-9.,]*+(?:[ '’\xa0\u202f][0-9]{3}[0-9.,]*+)*(?:[eE][-+]?[0-9]++)?"
    r"|[0-9]++ *+/ *+[0-9]++)"
)
_NO_VALUE = re.compile(r"[-−+]?(?:nan|inf|infinity|∞)|n/?a|null|none|#.*|[-–—?]?", re.IGNORECASE)
# What stands in a matrix where there is no edge. A negative one is −1, or −99 and the like.
_MARK = re.compile(
    r"\+?(?:nan|inf|infinity|∞)|#?n/?a|<na>|null|none|nil|[-–—?x*.]|[-−](?:1|9{2,})(?:[.,]0*+)?(?:e\+00)?",
    re.IGNORECASE,
)
_ZERO = re.compile(r"[-−+]?[.,]?0[0.,]*+(?:[eE][-+]?[0-9]++)?")
# 1,234 and 1.234: a thousand and more, or a little over one?
_AMBIGUOUS = re.compile(r"[-−+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(
    r"([-−+]?[1-9][0-9]{0,2}([., '’\xa0\u202f])[0-9]{3}(?:\2[0-9]{3})*+)((?!\2)[.,][0-9]++)?"
)


class Numeric(str):
    """The text of a number in a workbook or in JSON. Its point is decimal, whatever the text cells use."""

    def strip(self, chars: str | None = None, /) -> "Numeric":
        return self


class Unsaved(Numeric):
    """In place of a formula's value, where the workbook holds none."""


def is_number(cell: str) -> bool:
    """Whether a cell is written as a number, in any of the usual ways."""
    return _NUMBER.fullmatch(cell) is not None


def is_value(cell: str) -> bool:
    """Whether a cell holds a number or stands in for one, as a blank, NaN or n/a does."""
    return is_number(cell) or _NO_VALUE.fullmatch(cell) is not None


def is_mark(cell: str) -> bool:
    return _MARK.fullmatch(cell) is not None


def is_zero(cell: str) -> bool:
    return _ZERO.fullmatch(cell) is not None


class NumberStyle:
    """Reads the numbers of one table.

    A cell that can be read in only one way is read so. One such as 1,234 follows the decimal mark of the
    table's other numbers, and failing that its separator.
    """

    def __init__(self, cells: Iterable[str], separator: str | None, notes: list[str]) -> None:
        written = (cell for cell in cells if not cell.isdigit() and not isinstance(cell, Numeric))
        self._marks = {_decimal_mark(cell) for cell in written} - {None}
        self._separator = separator
        self._notes = notes
        self._noted: set[str] = set()

    def parse(self, cell: str) -> Number:
        """The cell's exact value."""
        if cell.isdigit() or isinstance(cell, Numeric) or not is_number(cell):
            return parse_number(cell)
        if ambiguous := _AMBIGUOUS.fullmatch(cell):
            mark = ambiguous[1]
            return parse_number(cell.replace(mark, "." if self._is_decimal(cell, mark) else ""))
        if grouped := _GROUPED.fullmatch(cell):
            cell = grouped[1].replace(grouped[2], "") + (grouped[3] or "")
        return parse_number(cell.replace(",", ".") if cell.count(",") == 1 and "." not in cell else cell)

    def _is_decimal(self, cell: str, mark: str) -> bool:
        if self._marks == {mark} or (mark == "." and not self._marks and self._separator != ";"):
            return True
        if len(self._marks) != 1 and (self._marks or self._separator != ";"):
            raise InputError(
                f"{quoted(cell)} is ambiguous; write {cell.replace(mark, '')} "
                f"or {cell.replace(mark, '.')}0, whichever is meant."
            )
        decimal = not self._marks
        if mark not in self._noted:
            self._noted.add(mark)
            role = "a decimal mark" if decimal else "a thousands separator"
            self._notes.append(f"Read the {quoted(mark)} in numbers such as {cell} as {role}.")
        return decimal


def _decimal_mark(cell: str) -> str | None:
    """The decimal mark that a cell proves its table to use."""
    if _AMBIGUOUS.fullmatch(cell) or not is_number(cell):
        return None
    if grouped := _GROUPED.fullmatch(cell):
        return grouped[3][0] if grouped[3] else {".": ",", ",": "."}.get(grouped[2])
    return "," if "," in cell else "." if "." in cell else None
