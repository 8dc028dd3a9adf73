"""A timeline as rows, for the terminal and for spreadsheets."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kmst.core import Timeline
from kmst.core.garg.clock import Lambda
from kmst.core.timeline.events import Bound, EdgeEvent, Picked, PickStart, PickStep, Prune, SetEvent, Trace

LISTED = 8  # vertices or rivals named in one row
# A spreadsheet that splits at semicolons or tabs ignores our quotes, so a cell may also begin after one of
# those, or after a line break. An apostrophe gets one too, so that every label can be recovered.
_FORMULA = re.compile(r"""(?<![^;\t\r\n])(?=[ "]*+[-=+@'\t\r\n＝＋－＠])""")


class Row(NamedTuple):
    subproblem: int
    event: int
    type: str
    time: str = ""
    u: str = ""
    v: str = ""
    set: str = ""
    kernel: str = ""
    detail: str = ""


def rows(timeline: Timeline, trace: Trace) -> Iterator[Row]:
    labels = timeline.graph.instance.labels

    def name(vertex: int) -> str:
        return str(labels[vertex]) if vertex < len(labels) else f"added {vertex - len(labels) + 1}"

    def some(names: Iterable[str], total: int) -> str:
        return ", ".join(names) + (f", … {total} in all" if total > LISTED else "")

    def listed(vertices: tuple[int, ...], total: int | None = None) -> str:
        return "{" + some(map(name, vertices[:LISTED]), len(vertices) if total is None else total) + "}"

    sets: list[tuple[tuple[int, ...], int]] = [((vertex,), 1) for vertex in trace.vertices]  # first few, size
    for event in trace.events:
        if isinstance(event, EdgeEvent):
            (a, size_a), (b, size_b) = (sets[node] for node in event.sets)
            sets.append((tuple(sorted(a + b)[:LISTED]), size_a + size_b))

    def members(node: int) -> str:
        return listed(*sets[node])

    contenders: list[list[str]] = [[] for _ in trace.events]
    for rival in trace.ties:
        text = "–".join(map(name, rival.edge)) if rival.edge else members(rival.set or 0)
        for index in range(rival.first, rival.last + 1):
            if len(contenders[index]) <= LISTED:
                contenders[index].append(text)

    for index, event in enumerate(trace.events):
        row = Row(trace.subproblem, index + 1, event.type)
        match event:
            case EdgeEvent(kernel=kernel):
                detail = f"cost {event.cost}, budget {event.potential}"
                detail += "" if kernel.pruned is None else f", absorbs neutral {members(kernel.pruned)}"
                detail += "".join(f", restores {members(node)}" for node in kernel.restored)
                u, v = map(name, event.edge)
                row = row._replace(time=str(event.time), u=u, v=v, kernel=str(kernel.size), detail=detail)
            case SetEvent():
                row = row._replace(time=str(event.time), detail="goes neutral")
            case Prune():
                row = row._replace(detail="is a neutral leaf")
            case PickStart():
                row = row._replace(set=listed(event.vertices), detail=f"case {event.case}")
            case PickStep():
                changes = (("keeps", event.kept), ("drops", event.dropped))
                said = [f"{verb} {listed(vertices)}" for verb, vertices in changes if vertices]
                row = row._replace(
                    detail=f"{event.action}: " + ", ".join([*said, f"{event.needed} still needed"])
                )
            case Picked():
                row = row._replace(set=listed(event.vertices), detail=f"cost {event.cost}")
            case Bound():
                detail = f"π(Q) = {event.potential}, bound {event.bound}"
                row = row._replace(
                    detail=detail + "".join(f", richer set {members(s.set)}" for s in event.richer)
                )
        if (node := getattr(event, "set", None)) is not None:
            row = row._replace(set=members(node))
        if len(tied := contenders[index]) > 1:
            among = ", ".join(tied[:LISTED]) + (", …" if len(tied) > LISTED else "")
            row = row._replace(detail=f"{row.detail}; a tie among {among}")
        yield row


def events_text(timeline: Timeline) -> Iterator[str]:
    for trace in timeline.traces:
        at = Lambda(trace.budget, trace.side)
        yield (
            f"subproblem {trace.subproblem}: {len(trace.vertices)} vertices, "
            f"lambda {at}, largest kernel {trace.largest_kernel}"
        )
        for row in rows(timeline, trace):
            subject = f"{row.u}–{row.v} makes {row.set}, kernel {row.kernel}," if row.kernel else row.set
            yield f"{row.event:>5}  {row.time:>10}  {row.type:<6}  " + f"{subject} {row.detail}".strip()


def events_csv(timeline: Timeline) -> str:
    """An apostrophe keeps a spreadsheet from taking a label for a formula."""
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(Row._fields)
    for trace in timeline.traces:
        for row in rows(timeline, trace):
            writer.writerow(_FORMULA.sub("'", str(cell)) for cell in row)
    return file.getvalue()
