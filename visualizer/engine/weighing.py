"""How much memory a value holds on to."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import cache, cached_property
from gc import get_referents
from sys import getsizeof

_ROUNDING = 16  # the most that the allocator adds to an object
_CONTAINERS = (list, tuple, dict, set, frozenset, Fraction)


def weigh(value: object, besides: object, most: float) -> int:
    """In bytes, rather too many than too few. Counting stops once it is past `most`.

    What `besides` has as attributes is counted there, and not here. Cached properties are worked out
    first, so that the value cannot grow after it was weighed.
    """
    seen, pending, total = set(map(id, _attributes(besides))), [value], 0
    while pending and total <= most:
        if id(item := pending.pop()) in seen:
            continue
        seen.add(id(item))
        total += getsizeof(item) + _ROUNDING
        numbers = {}  # too many to remember, so they are told apart only within their container
        for part in _parts(item):
            if type(part) is int:
                numbers[id(part)] = part
            else:
                pending.append(part)
        total += sum(map(getsizeof, numbers.values())) + _ROUNDING * len(numbers)
    return total


def _is_ours(item: object) -> bool:
    return type(item).__module__.startswith("kmst.")


def _attributes(item: object) -> Iterator[object]:
    """The item, its attributes, theirs and so on."""
    yield item
    if _is_ours(item):
        for attribute in getattr(item, "__dict__", {}).values():
            yield from _attributes(attribute)


def _parts(item: object) -> list[object]:
    if isinstance(item, dict):
        return [*item, *item.values()]
    if _is_ours(item) and hasattr(item, "__dict__"):
        kind: type = type(item)
        for name in _cached_properties(kind):
            getattr(item, name)
        return [vars(item)]
    return get_referents(item) if isinstance(item, _CONTAINERS) or _is_ours(item) else []


@cache
def _cached_properties(kind: type) -> list[str]:
    return [name for name in dir(kind) if isinstance(getattr(kind, name, None), cached_property)]
