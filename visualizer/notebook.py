"""The page as the output of a notebook's cell."""

from __future__ import annotations

from collections.abc import Hashable
from html import escape
from math import inf
from os import PathLike
from pathlib import Path

from kmst.core import Solution, solve
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.graphs.costs import Weight
from kmst.core.graphs.instance import Graph, check_graph
from kmst.core.problems.cheapest_tree import TIME_LIMIT
from kmst.core.progress import Progress, quiet
from kmst.visualizer.engine.cache import Cache
from kmst.visualizer.export.one_file import one_file, title_of
from kmst.visualizer.export.recording import Recorder, check_drawn
from kmst.visualizer.page.payloads import Json
from kmst.visualizer.page.workspace import Workspace
from kmst.visualizer.server.freezing import parts

HEIGHT = 680  # pixels


class Shown:
    """A solved problem, which a notebook displays as the recorded page."""

    def __init__(self, solution: Solution, problem: Json, progress: Progress) -> None:
        self.solution = solution
        self._start = {
            "view": {"graph": solution._stored.to_json(), "k": solution._answer.k, "problem": problem}
        }
        self._page = self._file(False, progress)

    def _file(self, live: bool, progress: Progress = quiet) -> str:
        memory = Cache(capacity=inf)  # it lives for one file, which must show the answer that it is given
        work = Workspace(memory, CheckedJson(self._start["view"], "view"), progress)
        work.adopt(self.solution._stored, self.solution._answer)
        return one_file(self._start, parts, live, Recorder(memory, progress))

    def save(self, path: str | PathLike[str], *, live: bool = False) -> None:
        """Write the page as one HTML file, as `kmst export` does."""
        page = self._file(True) if live else self._page
        Path(path).write_text(page, encoding="utf-8", errors="backslashreplace")

    def _repr_html_(self) -> str:
        # The sandbox gives each output its own storage, and keeps it away from the notebook.
        # The div is for IPython, whose HTML() warns of text that begins with a frame.
        return (
            f'<div><iframe title="{escape(title_of(self._start))}" srcdoc="{escape(self._page)}" '
            'sandbox="allow-scripts allow-forms allow-downloads" allow="fullscreen *" '
            f'style="box-sizing: border-box; width: 100%; height: {HEIGHT}px; border: 1px solid #8884">'
            "</iframe></div>"
        )

    def __repr__(self) -> str:
        return f"<Shown {self.solution!r}>"


def show(
    G: Graph,
    k: int,
    weight: Weight = "weight",
    *,
    root: Hashable | None = None,
    improve: bool = False,
    exact: bool = False,
    time_limit: float = TIME_LIMIT,
    progress: Progress = quiet,
) -> Shown:
    """Solve as `kmst.core.solve` does, and record the run for a notebook to play.

    The result has `.solution` and `.save(path)`. Vertices are drawn at their "x" and "y", if all have them.
    Raises `InputError` as `solve` does, and for a graph that is too large to draw.
    """
    check_graph(G)
    check_drawn(len(G))
    solution = solve(
        G, k, weight, root=root, improve=improve, exact=exact, time_limit=time_limit, progress=progress
    )
    problem = {"root": solution._answer.root, "improve": bool(improve or exact), "exact": bool(exact)}
    return Shown(solution, problem, progress)
