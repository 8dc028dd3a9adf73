"""A run as one HTML file, which plays from disk with the app's own player."""

from __future__ import annotations

import json
import posixpath
import re
from base64 import b64encode
from html import escape
from string import Template

from kmst.core import InputError
from kmst.core.explore.other_runs import other_run
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.garg.clock import Lambda
from kmst.core.problems.cheapest_tree import Answer
from kmst.core.progress import Progress, quiet
from kmst.core.timeline.stored_timeline import encode
from kmst.visualizer.folders import ASSETS
from kmst.visualizer.page import payloads

ENTRY = "lecture/main.js"
STYLES = (
    "controls",
    "dialogs",
    "header",
    "layout",
    "legend",
    "stage",
    "story",
    "theme",
    "transport",
    "teaching/terms",
)
LIBRARIES = ("cytoscape", "d3-array", "d3-contour", "fraction.js", "quickselect", "rbush")
_IMPORT = re.compile(r'^((?:import .*|\}) from )"(\.[^"]+)";$', re.MULTILINE)


def lecture_html(stored: StoredGraph, answer: Answer, progress: Progress = quiet) -> str:
    if stored.instance.n > payloads.MAX_DRAWN_VERTICES:
        raise InputError(
            f"A lecture draws the graph, and {stored.instance.n:,} vertices are more than "
            f"the {payloads.MAX_DRAWN_VERTICES:,} that can be drawn."
        )
    top = answer.subproblems[0]
    data = {
        "drawing": payloads.drawing(stored, progress),
        "solution": payloads.solution(answer, progress),
        "sides": [encode(other_run(top, 0, Lambda(top.threshold, side), {})) for side in (-1, 1)],
    }
    licences = "\n\n".join(_asset(f"vendor/{name}.LICENSE") for name in LIBRARIES)
    return Template(_asset("lecture/page.html")).substitute(
        title=escape(f"{stored.name or 'kmst'}, k = {answer.k}"),
        style="".join(_asset(f"styles/{name}.css") for name in STYLES),
        imports=json.dumps({"imports": _modules(ENTRY)}),
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        entry=f"kmst/{ENTRY}",
        licences=escape(licences),
    )


def _asset(path: str) -> str:
    return (ASSETS / path).read_text(encoding="utf-8")


def _modules(entry: str) -> dict[str, str]:
    """An import map of a module and all it imports. Data URLs have no folder, so imports get full names."""
    found: dict[str, str] = {}
    pending = [entry]
    while pending:
        path = pending.pop()
        if f"kmst/{path}" in found:
            continue

        def rename(match: re.Match[str], folder: str = posixpath.dirname(path)) -> str:
            pending.append(posixpath.normpath(posixpath.join(folder, match[2])))
            return f'{match[1]}"kmst/{pending[-1]}";'

        source = _IMPORT.sub(rename, _asset(path))
        found[f"kmst/{path}"] = "data:text/javascript;base64," + b64encode(source.encode()).decode()
    return found
