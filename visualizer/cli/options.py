"""The arguments and flags that several commands share."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from kmst.core import InputError
from kmst.visualizer.page.payloads import Json

Command = TypeVar("Command", bound=Callable[..., Any])
PATH = click.Path(path_type=Path)
file_argument = click.argument("file", type=PATH)
k_option = click.option("-k", type=int, help="How many vertices. Defaults to the file's own k.")
root_option = click.option("--root", metavar="R", help="A vertex that the tree must hold.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, with exact numbers as text.")


def server_options(command: Command) -> Command:
    click.option("--no-browser", is_flag=True, help="Do not open a browser.")(command)
    click.option(
        "--allow-host", multiple=True, metavar="NAME", help="Serve FILE on loopback under this name too."
    )(command)
    click.option(
        "--port", type=click.IntRange(0, 65535), default=8050, show_default=True, help="0 is any free port."
    )(command)
    return click.option("--host", default="127.0.0.1", show_default=True)(command)


def chosen_k(given: Json, k: int | None) -> int:
    k = given.get("k") if k is None else k
    if k is None:
        raise InputError("The file gives no k. Say how many vertices the tree needs with -k.")
    return k


def chosen_vertex(graph: Iterable[Hashable], name: str | None) -> Hashable | None:
    found: Hashable | None = next((vertex for vertex in graph if str(vertex) == name), None)
    if name is not None and found is None:
        raise InputError(f"The root {name!r} is not a vertex of the graph.")
    return found
