"""Runs work beside a request, streaming its progress, and stops it when the visitor leaves."""

from __future__ import annotations

import json
from collections.abc import Callable, Generator
from concurrent.futures import Future
from threading import Event, Semaphore, Thread
from time import monotonic

from kmst.core.progress import Progress
from kmst.visualizer.engine.answering import Cancelled

HEARTBEAT = 0.2  # seconds. Writing is also how a closed connection is noticed.
LONG_AFTER = 2.0


class Jobs:
    """Threads share one interpreter, so only a few long jobs run at once and short ones stay quick."""

    def __init__(self, long_at_once: int = 2) -> None:
        self._turns = Semaphore(long_at_once)

    def stream(self, answer: Callable[[Progress], str]) -> Generator[str]:
        """Lines of JSON: any number of {"progress"}, then the answer."""
        started, stage, has_turn = monotonic(), "starting", False
        left = Event()
        last_line: Future[str] = Future()

        def progress(text: str) -> None:
            nonlocal stage, has_turn
            while not (left.is_set() or has_turn) and monotonic() - started > LONG_AFTER:
                stage = "waiting for other long work to finish"
                has_turn = self._turns.acquire(timeout=HEARTBEAT)
            if left.is_set():
                raise Cancelled
            stage = text

        def run() -> None:
            line = answer(progress)
            if has_turn:
                self._turns.release()
            last_line.set_result(line)

        Thread(target=run, daemon=True).start()
        try:
            while True:
                try:
                    yield last_line.result(HEARTBEAT) + "\n"
                    return
                except TimeoutError:
                    yield json.dumps({"progress": stage}) + "\n"
        finally:
            left.set()
