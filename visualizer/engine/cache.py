"""An engine's only state: a bounded cache of graphs and answers."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, TypeVar

from cachetools import LRUCache

T = TypeVar("T")
CAPACITY = 4_000_000  # in edges, as a workspace weighs things


class Cache:
    """Keyed by content, never by visitor, so nobody can be given another's answer."""

    def __init__(self, capacity: int = CAPACITY) -> None:
        self._entries: LRUCache[Hashable, tuple[Any, int]] = LRUCache(
            capacity, getsizeof=lambda entry: entry[1]
        )
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], T], weigh: Callable[[T], int]) -> T:
        with self._lock:
            entry = self._entries.get(key)
        value: T = make() if entry is None else entry[0]
        if entry is None and (weight := weigh(value)) <= self._entries.maxsize:
            with self._lock:
                self._entries[key] = value, weight
        return value
