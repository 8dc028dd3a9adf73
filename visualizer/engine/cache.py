"""An engine's only state: a bounded cache of graphs and answers."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, NamedTuple, TypeVar

from cachetools import LRUCache

from kmst.visualizer.engine.weighing import weigh

T = TypeVar("T")
CAPACITY = 200 * 10**6  # bytes
_BOOKKEEPING = 500  # bytes for an entry, and its places in the LRU cache's tables


class _Entry(NamedTuple):
    value: Any
    weight: int


class Cache:
    """Keyed by content, never by visitor, so nobody can be given another's answer."""

    def __init__(self, capacity: float = CAPACITY) -> None:
        self._entries: LRUCache[Hashable, _Entry] = LRUCache(capacity, getsizeof=lambda entry: entry.weight)
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], T], about: Hashable = None) -> T:
        """`about` is the key of a value that this one shares parts with, as an answer does with its graph.

        Those are weighed only once. So that value is always used last, and is forgotten after this one.
        """
        with self._lock:
            entry, owner = self._entries.get(key), self._entries.get(about)
        value: T = make() if entry is None else entry.value
        if entry is not None:
            return value
        room = self._entries.maxsize - (owner.weight if owner else 0)
        weight = _BOOKKEEPING + weigh((key, value), owner and owner.value, room)
        with self._lock:
            if weight <= room and self._entries.get(about) is owner and key not in self._entries:
                self._entries[key] = _Entry(value, weight)
                self._entries.get(about)
        return value
