"""What assets/engines/worker.js calls, under Pyodide."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from time import monotonic
from typing import Any

from kmst.visualizer.engine.answering import Cancelled, Engine
from kmst.visualizer.export.one_file import Parts

BREATH = 0.1  # seconds of work between two reports


def start(parts: Callable[[bool], Any]) -> Callable[..., str]:
    """`parts(live)` gives the parts of the file that is running, as an object of JavaScript."""
    ffi = import_module("pyodide.ffi")

    def own_parts(live: bool) -> Parts:
        return dict(parts(live).to_py())

    engine = Engine(own_parts)

    def answer(operation: str, body: Any, query: str, report: Callable[[str], Any]) -> str:
        """`report` tells the page of a stage, and promises whether the work is still wanted."""
        last = monotonic()

        def progress(stage: str) -> None:
            nonlocal last
            if monotonic() - last < BREATH:
                return
            wanted = report(stage)
            # Where the browser can suspend Python, other requests get their turn here.
            if ffi.can_run_sync() and not ffi.run_sync(wanted):
                raise Cancelled
            last = monotonic()

        return engine.answer(operation, body.to_bytes(), query, progress)

    return answer
