"""The commands that give the page: serve and export."""

from __future__ import annotations

from math import inf
from pathlib import Path

import click

from kmst.core import InputError
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.formats.reading import Reading
from kmst.core.formats.stored_graph import StoredGraph
from kmst.visualizer.cli.files import start_from, write
from kmst.visualizer.cli.options import (
    PATH,
    chosen_k,
    chosen_root,
    graph_file,
    k_option,
    root_option,
    server_options,
)
from kmst.visualizer.cli.terminal import progress_display, say


@click.command()
@graph_file(required=False)
@k_option
@server_options
def serve(
    file: Path | None,
    reading: Reading,
    k: int | None,
    host: str,
    port: int,
    allow_host: tuple[str, ...],
    no_browser: bool,
) -> None:
    """Start the app, on FILE if given: a graph, a lesson, a saved timeline or a saved view."""
    from kmst.visualizer.server import serving

    serving.serve(start_from(file, reading, k), host, port, not no_browser, allow_host if file else None)


@click.command()
@graph_file(required=False)
@k_option
@root_option
@click.option(
    "--live", is_flag=True, help="Put Python in the file too, so that it does all that the app does."
)
@click.option("-o", "--output", type=PATH, default="lecture.html", show_default=True)
def export(
    file: Path | None, reading: Reading, k: int | None, root: str | None, live: bool, output: Path
) -> None:
    """Write the page as one HTML file that needs no install and no network.

    It opens on FILE: a graph, a lesson, a saved timeline or a saved view. Or else on the built-in lesson.
    """
    from kmst.visualizer.engine.cache import Cache
    from kmst.visualizer.export.one_file import one_file
    from kmst.visualizer.export.recording import Recorder
    from kmst.visualizer.server.freezing import parts

    if output.suffix.lower() not in ("", ".html", ".htm"):
        raise InputError(f"{output} would hold HTML, so name it .html. The app's Export has other formats.")
    start = start_from(file, reading, k)
    say((f"note: {note}" for note in start.pop("notes", ()) if "saved" not in start), err=True)
    if "view" in start:
        view = start["view"]
        view["k"] = chosen_k(view, None)
        if root is not None:
            graph = StoredGraph.from_json(CheckedJson(view, "view")["graph"])
            problem = {"root": chosen_root(graph.instance.labels, graph.names, root)}
            start = {"view": {"graph": view["graph"], "k": view["k"], "problem": problem}}
    elif root is not None:
        raise InputError("Each step of a lesson has its own root, so leave --root out.")
    elif not live:
        start.pop("resumes", None)  # where a reader left off may not be in a recording
    with progress_display() as progress:
        recorder = Recorder(Cache(capacity=inf), progress)
        page = one_file(start, parts, live, recorder)
    say((f"note: {note}" for note in recorder.notes if not live), err=True)
    write(output, page, file)
    say([f"wrote {output}"])
