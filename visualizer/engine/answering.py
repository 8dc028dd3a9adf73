"""Turns a request of the page into one line of JSON."""

from __future__ import annotations

import logging
import re
from collections.abc import Callable
from functools import partial

from kmst.core import InputError
from kmst.core.formats import decode_text, load_json
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.progress import Progress
from kmst.core.timeline.stored_timeline import as_text
from kmst.visualizer.engine.cache import Cache
from kmst.visualizer.export.downloads import OPERATIONS
from kmst.visualizer.export.one_file import Parts, lecture
from kmst.visualizer.page.payloads import Json
from kmst.visualizer.page.preview import open_upload
from kmst.visualizer.page.workspace import UnknownGraph, Workspace

_PLACE = re.compile(r"^request\.\S+: ")  # where in a request a typed value went means nothing to its typist


class Cancelled(Exception):
    """Raised by a `progress` whose work is no longer wanted."""


class Engine:
    def __init__(self, parts: Callable[[bool], Parts]) -> None:
        """`parts(live)` gives what an exported file is made of."""
        self._cache = Cache()
        self.operations: dict[str, Callable[[Workspace], Json]] = {
            **OPERATIONS,
            "lecture": partial(lecture, parts),
        }

    def answer(self, operation: str, body: bytes, query: str, progress: Progress) -> str:
        """{"result"}, {"error"} or {"unknown"}; or nothing, if it was cancelled."""
        try:
            return as_text(
                open_upload(body, query) if operation == "open" else self._work(operation, body, progress)
            )
        except InputError as error:
            return as_text({"error": _PLACE.sub("", str(error))})
        except UnknownGraph:
            return as_text({"unknown": True})
        except Cancelled:
            return ""
        except Exception:
            logging.getLogger("kmst").exception("A request failed")
            return as_text(
                {"error": "That hit a bug in kmst. The server's log or the console has the details."}
            )

    def _work(self, operation: str, body: bytes, progress: Progress) -> Json:
        request = CheckedJson(load_json(decode_text(body)), "request")
        return {"result": self.operations[operation](Workspace(self._cache, request, progress))}
