"""The page's own routes. They are private to it, and can change in any release.

They are plain routes, not Dash callbacks, because a callback can neither stream its progress nor be
cancelled without a job store shared by all workers.
"""

from __future__ import annotations

from functools import partial

from flask import Blueprint, Response, request
from werkzeug.exceptions import RequestEntityTooLarge

from kmst.core.graphs.limits import MAX_FILE_BYTES
from kmst.visualizer.engine.answering import Engine
from kmst.visualizer.page.payloads import Json
from kmst.visualizer.server.freezing import parts
from kmst.visualizer.server.jobs import Jobs


def routes() -> Blueprint:
    blueprint = Blueprint("kmst", __name__)
    engine, jobs = Engine(parts), Jobs()

    @blueprint.post(f"/<any(open, {', '.join(engine.operations)}):operation>")
    def operate(operation: str) -> Response:
        request.max_content_length = MAX_FILE_BYTES
        answer = partial(engine.answer, operation, request.get_data(), request.args.get("name", ""))
        headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
        return Response(jobs.stream(answer), mimetype="application/x-ndjson", headers=headers)

    @blueprint.errorhandler(RequestEntityTooLarge)
    def too_large(_: Exception) -> tuple[Json, int]:
        return {"error": f"That is larger than the limit of {MAX_FILE_BYTES // 2**20} MiB."}, 413

    return blueprint
