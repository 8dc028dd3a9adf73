"""Each command, with its flags and its exit status. docs/command-line.md describes them."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Hashable, Iterable
from difflib import get_close_matches
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

import click

from kmst import core
from kmst.core import CertificateError, InputError, Timeline
from kmst.core.explore.diff import judge, read_claims
from kmst.core.formats import decode_text, load_json
from kmst.core.formats.checked_json import CheckedJson
from kmst.core.formats.reader import read_bytes
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import grow
from kmst.core.graphs.instance import Graph, from_networkx
from kmst.core.graphs.numbers import parse_number
from kmst.core.problems.arguments import check_k
from kmst.core.problems.cheapest_tree import TIME_LIMIT
from kmst.core.timeline.recording import trace_run
from kmst.visualizer.cli import terminal
from kmst.visualizer.cli.terminal import progress_display, say, say_json
from kmst.visualizer.export.event_table import events_text
from kmst.visualizer.page import gallery
from kmst.visualizer.page.opening import open_bytes, open_graph, open_nothing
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
        "--port", type=click.IntRange(0, 65535), default=8050, show_default=True, help="0 is any free port."
    )(command)
    return click.option("--host", default="127.0.0.1", show_default=True)(command)


class ServeByDefault(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args == ["help"]:
            args = ["--help"]
        first = args[0] if args else ""
        mistyped = not Path(first).exists() and get_close_matches(first, self.commands, cutoff=0.75)
        named = first in (*self.commands, "--help", "-h", "--version") or ("." not in first and mistyped)
        return super().parse_args(ctx, args if named else ["serve", *args])


@click.group(cls=ServeByDefault, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="kmst")
def commands() -> None:
    """Garg's 2-approximation for the cheapest tree on k vertices. With no command, serves the app."""


@commands.command()
@click.argument("file", type=PATH, required=False)
@k_option
@server_options
def serve(file: Path | None, k: int | None, host: str, port: int, no_browser: bool) -> None:
    """Start the app, on FILE if given: a graph, a lesson, a saved timeline or a saved view."""
    from kmst.visualizer.server import serving

    serving.serve(_start(file, k), host, port, not no_browser)


@commands.command()
@file_argument
@k_option
@root_option
@click.option("--improve", is_flag=True, help="Improve Garg's tree by local search.")
@click.option("--exact", is_flag=True, help="Go on to the optimum with HiGHS.")
@click.option("--time-limit", type=float, default=TIME_LIMIT, show_default=True, help="Seconds for --exact.")
@click.option("--certificate", type=PATH, metavar="OUT.json", help="Write the certificate here.")
@json_option
def solve(
    file: Path,
    k: int | None,
    root: str | None,
    improve: bool,
    exact: bool,
    time_limit: float,
    certificate: Path | None,
    as_json: bool,
) -> None:
    """Print a tree on k vertices, its cost, a lower bound and the proven ratio."""
    graph = _read(file)
    with progress_display() as progress:
        solution = core.solve(
            graph,
            _k(graph.graph, k),
            root=_vertex(graph, root),
            improve=improve,
            exact=exact,
            time_limit=time_limit,
            progress=progress,
        )
    if as_json:
        say_json(terminal.solution_json(solution, improve or exact))
    else:
        say(terminal.solution_text(solution, improve or exact))
    if certificate:
        _write(certificate, json.dumps(solution.certificate), file)


@commands.command()
@file_argument
@k_option
@json_option
def tour(file: Path, k: int | None, as_json: bool) -> None:
    """Print a tour of k vertices, within twice the cheapest if the costs are metric."""
    graph = _read(file)
    with progress_display() as progress:
        result = core.solve_tour(graph, _k(graph.graph, k), progress=progress)
    stops = result.vertices
    if len(stops) > 1 and not all(graph.has_edge(*leg) for leg in pairwise([*stops, stops[0]])):
        say(["note: Between stops that share no edge, the tour goes by a shortest path."], err=True)
    say_json(terminal.tour_json(result)) if as_json else say(terminal.tour_text(result))


@commands.command()
@file_argument
@click.option("--budget", "most", required=True, metavar="B", help="The most that the tree may cost.")
@json_option
def budget(file: Path, most: str, as_json: bool) -> None:
    """Print a tree within a budget that has at least a third of the most vertices possible."""
    graph = _read(file)
    with progress_display() as progress:
        result = core.solve_budget(graph, Fraction(parse_number(most)), progress=progress)
    say_json(terminal.budget_json(result)) if as_json else say(terminal.budget_text(result))


@commands.command()
@file_argument
@k_option
@click.option("--lambda", "at", metavar="L", help="Trace one growth at this λ₁, such as 24.5 or 193/8+.")
@json_option
def trace(file: Path, k: int | None, at: str | None, as_json: bool) -> None:
    """Print the timeline. The JSON form opens in the app."""
    graph = _read(file)
    if at is None:
        with progress_display() as progress:
            timeline = core.solve(graph, _k(graph.graph, k), progress=progress).timeline
    else:
        k = graph.graph.get("k", 1) if k is None else k  # the growth itself does not depend on it
        stored = StoredGraph.of(graph)
        check_k(stored.instance, k)
        timeline = Timeline(stored, k, None, (trace_run(grow(stored.instance, Lambda.parse(at))),))
    say_json(timeline.to_json()) if as_json else say(events_text(timeline))


@commands.command()
@file_argument
@click.argument("certificate", type=PATH)
def verify(file: Path, certificate: Path) -> None:
    """Check a certificate against a graph. Exits with 1 at the first constraint that fails."""
    graph, data = _read(file), load_json(decode_text(read_bytes(certificate)))
    try:
        core.verify(graph, data)
    except CertificateError as error:
        say([f"not valid: {error}"], err=True)
        sys.exit(1)
    bound, cost = data["lower_bound"], data["cost"]
    say([f"valid: for k = {data['k']}, {bound} <= optimum <= {cost} <= 2 x {bound}"])


@commands.command()
@file_argument
@click.argument("their_events", type=PATH)
@click.option("--lambda", "at", required=True, metavar="L", help="The λ₁ of their run.")
@click.option("--open", "show", is_flag=True, help="Start the app at the first event that is not legal.")
@server_options
def diff(file: Path, their_events: Path, at: str, show: bool, host: str, port: int, no_browser: bool) -> None:
    """Find the first event of another implementation that is not legal. Exits with 1 if there is one."""
    graph, budget = _read(file), Lambda.parse(at)
    instance = from_networkx(graph)
    check_k(instance, 1)
    verdict = judge(instance, budget.value, read_claims(decode_text(read_bytes(their_events)), instance))
    message = verdict.fault or f"All {verdict.legal} events are legal, and the run is complete."
    say([message])
    if show:
        from kmst.visualizer.server import serving

        view = {
            "lambda": str(budget),
            "choices": list(verdict.choices.items()),
            "frame": verdict.legal,
            "chapter": "debug",
        }
        serving.serve(
            {"view": open_graph(graph)["view"] | view, "notes": [message]}, host, port, not no_browser
        )
    elif verdict.fault:
        say(["Add --open to see that frame in the app."], err=True)
    sys.exit(1 if verdict.fault else 0)


@commands.command()
@click.argument("file", type=PATH, required=False)
@k_option
@root_option
@click.option(
    "--live", is_flag=True, help="Put Python in the file too, so that it does all that the app does."
)
@click.option("-o", "--output", type=PATH, default="lecture.html", show_default=True)
def export(file: Path | None, k: int | None, root: str | None, live: bool, output: Path) -> None:
    """Write the page as one HTML file that needs no install and no network.

    It opens on FILE: a graph, a lesson, a saved timeline or a saved view. Or else on the built-in lesson.
    """
    from kmst.visualizer.engine.cache import Cache
    from kmst.visualizer.export.one_file import one_file
    from kmst.visualizer.export.recording import Recorder
    from kmst.visualizer.server.freezing import parts

    if output.suffix.lower() not in ("", ".html", ".htm"):
        raise InputError(f"{output} would hold HTML, so name it .html. The app's Export has other formats.")
    start = _start(file, k)
    say((f"note: {note}" for note in start.pop("notes", ()) if "saved" not in start), err=True)
    if "view" in start:
        view = start["view"]
        view["k"] = _k(view, None)
        if root is not None:
            labels = [label.value for label in CheckedJson(view, "view")["graph"]["labels"]]
            problem = {"root": labels.index(_vertex(labels, root))}
            start = {"view": {"graph": view["graph"], "k": view["k"], "problem": problem}}
    elif root is not None:
        raise InputError("Each step of a lesson has its own root, so leave --root out.")
    elif not live:
        start.pop("resumes", None)  # where a reader left off may not be in a recording
    with progress_display() as progress:
        recorder = Recorder(Cache(), progress)
        page = one_file(start, parts, live, recorder)
    say((f"note: {note}" for note in recorder.notes if not live), err=True)
    _write(output, page, file)
    say([f"wrote {output}"])


def _start(file: Path | None, k: int | None) -> Json:
    if file:
        return open_bytes(read_bytes(file), file.name, k)
    return open_nothing() if k is None else open_graph(gallery.first(), k)


def _read(file: Path) -> Graph:
    graph = core.read_graph(file)
    say((f"note: {note}" for note in graph.graph.get("notes", ())), err=True)
    return graph


def _write(path: Path, text: str, source: Path | None) -> None:
    try:
        if source and path.exists() and path.samefile(source):
            raise InputError(f"{path} is the graph itself. Choose another name to write to.")
        path.write_text(text, encoding="utf-8", errors="backslashreplace")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _k(given: Json, k: int | None) -> int:
    k = given.get("k") if k is None else k
    if k is None:
        raise InputError("The file gives no k. Say how many vertices the tree needs with -k.")
    return k


def _vertex(graph: Iterable[Hashable], name: str | None) -> Hashable | None:
    found: Hashable | None = next((vertex for vertex in graph if str(vertex) == name), None)
    if name is not None and found is None:
        raise InputError(f"The root {name!r} is not a vertex of the graph.")
    return found


def main(args: list[str] | None = None) -> None:
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(errors="backslashreplace")  # a legacy code page lacks λ and most labels
    try:
        commands(args, prog_name="kmst")
    except InputError as error:
        say([f"error: {error}"], err=True)
        sys.exit(2)
