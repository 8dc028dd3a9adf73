"""What a file opens as in the app: a graph, a saved timeline or a saved view."""

from __future__ import annotations

from kmst.core import InputError, Timeline
from kmst.core.document import Document
from kmst.core.formats import decode_text, load_json, parse_graph
from kmst.core.graph import Graph
from kmst.core.shape import Shape
from kmst.core.timeline import encode
from kmst.visualizer.payloads import Json


def open_bytes(data: bytes, name: str) -> Json:
    """A view for the page, with `notes` on what was assumed and a timeline's runs under `saved`."""
    if b"kmst-" in data or b"k\0m\0s\0t\0-" in data:
        text = decode_text(data)
        saved = load_json(text) if text.lstrip().startswith("{") else {}
        match saved.get("format"):
            case "kmst-timeline":
                return _open_timeline(Timeline.from_json(saved))
            case "kmst-view":
                Shape(saved, "view").of_format("kmst-view", 1)
                return {"view": saved, "notes": []}
            case "kmst-certificate":
                raise InputError("This is a certificate. Check it with: kmst verify GRAPH CERTIFICATE")
    return open_graph(parse_graph(data, name))


def open_graph(graph: Graph) -> Json:
    view = {"graph": Document.of(graph).to_json(), "k": graph.graph.get("k")}
    return {"view": view, "notes": graph.graph.get("notes", [])}


def _open_timeline(timeline: Timeline) -> Json:
    return {
        "view": {"graph": timeline.graph.to_json(), "k": timeline.k, "problem": {"root": timeline.root}},
        "saved": {"traces": encode(timeline.traces), "outcomes": encode(timeline.outcomes)},
        "notes": ["This is a saved timeline, shown as it was recorded. Changing k or λ₁ runs afresh."],
    }
