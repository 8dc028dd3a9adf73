"""How large an input may be. Readers check these before they allocate, so a server can take any upload."""

from collections.abc import Iterable
from fractions import Fraction
from math import lcm

from kmst.core.errors import InputError

MAX_FILE_BYTES = 64 * 2**20
MAX_UNPACKED_BYTES = 64 * 2**20
MAX_VERTICES = 200_000
MAX_EDGES = 1_000_000
# Lines, cells or values in one file: a few bytes of text each, but a whole object once parsed.
MAX_ITEMS = 6_000_000
# Of a numerator or denominator. Every number then also fits a float, which drawing needs.
MAX_DIGITS = 200
MAX_EXPONENT = 100
MAX_DENOMINATOR_DIGITS = 200
# A graph made in Python may hold any float, which takes up to 325 digits, and its timeline must open again.
MAX_TIMELINE_GRAPH_DIGITS = 400
MAX_TIMELINE_DIGITS = 2 * MAX_TIMELINE_GRAPH_DIGITS + MAX_DIGITS
MAX_CERTIFICATE_DIGITS = 4000  # Python reads no whole number of over 4,300
MAX_NESTING = 64
MAX_LABEL_LENGTH = 500
# A larger graph has no run on the page that a link could name, so its solve may take shortcuts.
MAX_DRAWN_VERTICES = 2500


def check_size(vertices: int, edges: int) -> None:
    """Refuse a graph with too many vertices or edges."""
    if vertices > MAX_VERTICES:
        raise InputError(f"The graph has {_count(vertices)} vertices; the limit is {MAX_VERTICES:,}.")
    if edges > MAX_EDGES:
        raise InputError(f"The graph has {_count(edges)} edges; the limit is {MAX_EDGES:,}.")


def check_complete(vertices: int) -> None:
    """Refuse a point list or matrix whose complete graph would be too large."""
    check_size(vertices, 0)
    edges = vertices * (vertices - 1) // 2
    if edges > MAX_EDGES:
        raise InputError(
            f"{vertices:,} vertices joined in all pairs make {edges:,} edges; the limit is {MAX_EDGES:,}."
        )


def check_items(count: int, what: str) -> None:
    """Refuse a file with too many lines, cells or values."""
    if count > MAX_ITEMS:
        raise InputError(f"The file has too many {what}; the limit is {MAX_ITEMS:,}.")


def check_denominator(costs: Iterable[int | Fraction], digits: int = MAX_DENOMINATOR_DIGITS) -> None:
    """Refuse costs such as 1/2, 1/3, 1/5, 1/7, …: each is short, but their sums are not."""
    common_denominator(costs, "costs", digits)


def common_denominator(
    values: Iterable[int | Fraction], what: str, digits: int = MAX_DENOMINATOR_DIGITS
) -> int:
    """The least common denominator of the values; InputError as soon as it passes its limit."""
    common, bound = 1, 10**digits
    for denominator in {value.denominator for value in values}:
        common = lcm(common, denominator)
        if common >= bound:
            raise InputError(
                f"The common denominator of the {what} is past the limit of {digits} digits; "
                "round them to decimals."
            )
    return common


def _count(number: int) -> str:
    return f"{number:,}" if number < 10**18 else "over 10^18"
