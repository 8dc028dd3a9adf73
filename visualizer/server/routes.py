"""The page's own routes. They are private to it, and can change in any release.

They are plain routes, not Dash callbacks, because a callback can neither stream its progress nor be
cancelled without a job store shared by all workers.
"""

from __future__ import annotations

from functools import partial

from flask import Blueprint, Response, request

from kmst.visualizer.engine.answering import Engine
from kmst.visualizer.server.compression import streamed
from kmst.visualizer.server.freezing import parts
from kmst.visualizer.server.jobs import Jobs


def routes() -> Blueprint:
    blueprint = Blueprint("kmst", __name__)
    engine, jobs = Engine(parts), Jobs()

    @blueprint.post(f"/<any(open, {', '.join(engine.operations)}):operation>")
    def operate(operation: str) -> Response:
        answer = partial(
            engine.answer, operation, request.get_data(), request.query_string.decode(errors="replace")
        )
        return streamed(jobs.stream(answer))

    return blueprint
