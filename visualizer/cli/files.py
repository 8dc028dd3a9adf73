"""The files that the commands read and write."""

from __future__ import annotations

from pathlib import Path

from kmst import core
from kmst.core import InputError
from kmst.core.formats.reader import read_bytes
from kmst.core.graphs.instance import Graph
from kmst.visualizer.cli.terminal import say
from kmst.visualizer.page import gallery
from kmst.visualizer.page.opening import open_bytes, open_graph, open_nothing
from kmst.visualizer.page.payloads import Json


def start_from(file: Path | None, k: int | None) -> Json:
    if file:
        return open_bytes(read_bytes(file), file.name, k)
    return open_nothing() if k is None else open_graph(gallery.first(), k)


def read(file: Path) -> Graph:
    graph = core.read_graph(file)
    say((f"note: {note}" for note in graph.graph.get("notes", ())), err=True)
    return graph


def write(path: Path, text: str, source: Path | None) -> None:
    try:
        if source and path.exists() and path.samefile(source):
            raise InputError(f"{path} is the graph itself. Choose another name to write to.")
        path.write_text(text, encoding="utf-8", errors="backslashreplace")
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
