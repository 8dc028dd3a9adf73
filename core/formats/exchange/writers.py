"""Graphs as node-link JSON and GraphML. Both read back exactly, and NetworkX opens both."""

from __future__ import annotations

import json
from collections.abc import Hashable, Mapping
from html import escape
from numbers import Integral
from typing import Any

import networkx as nx

from kmst.core.errors import InputError
from kmst.core.formats.labels import as_name, text_label
from kmst.core.formats.text import xml_text
from kmst.core.graphs.limits import MAX_FILE_BYTES, MAX_ITEMS
from kmst.core.graphs.numbers import Number, exact, number_text


def write_json(graph: nx.Graph[Any]) -> str:
    """The graph as node-link JSON. A cost with no exact decimal is a string such as "1/3".

    NetworkX looks for "links" before 3.6 and for "edges" since. So the list is there under both, unless
    that would make the file too large for kmst to read.
    """
    labels = {node: json.dumps(label) for node, label in _labels(graph).items()}
    nodes = [
        f'{{"id": {labels[node]}'
        + "".join(f', "{axis}": {_json_number(value)}' for axis, value in _position(data).items())
        + (f', "name": {json.dumps(name)}' if (name := as_name(data.get("name"))) else "")
        + "}"
        for node, data in graph.nodes(data=True)
    ]
    edges = [
        f'{{"source": {labels[u]}, "target": {labels[v]}, "weight": {_json_number(_cost(data))}}}'
        for u, v, data in graph.edges(data=True)
    ]
    listed = _json_list(edges)
    body = (
        f'{{\n "directed": false,\n "multigraph": false,\n "graph": {json.dumps(_about(graph))},\n'
        f' "nodes": {_json_list(nodes)},\n "edges": {listed}'
    )
    twice = f'{body},\n "links": {listed}\n}}\n'
    fits = len(twice) <= MAX_FILE_BYTES and sum(map(twice.count, ",[{")) <= MAX_ITEMS
    return twice if fits else f"{body}\n}}\n"


def write_graphml(graph: nx.Graph[Any]) -> str:
    """The graph as GraphML.

    Where GraphML's types lose something (a cost of 1/3, the text label "7", a control character), the
    standard attribute holds the nearest value and one named `exact_…` holds the true one as JSON.
    """
    document = _GraphML()
    labels = _labels(graph)
    ids = _xml_ids(labels)
    body = [document.data("graph", name, value) for name, value in _about(graph).items()]
    for node, data in graph.nodes(data=True):
        fields = [document.data("node", axis, value) for axis, value in _position(data).items()]
        if name := as_name(data.get("name")):
            fields.append(document.data("node", "name", name))
        if text_label(ids[node]) != labels[node]:
            fields.append(document.data("node", "exact_id", json.dumps(labels[node])))
        body.append(f'<node id="{escape(ids[node])}">{"".join(fields)}</node>')
    for u, v, data in graph.edges(data=True):
        cost = document.data("edge", "weight", _cost(data))
        body.append(f'<edge source="{escape(ids[u])}" target="{escape(ids[v])}">{cost}</edge>')
    return document.around(body)


class _GraphML:
    """Writes data elements, and remembers the keys that they need."""

    def __init__(self) -> None:
        self.types: dict[tuple[str, str], str] = {}

    def data(self, owner: str, name: str, value: str | Number) -> str:
        if isinstance(value, str):
            kind, shown = "string", xml_text(value)
            lossy = shown != value
        else:
            kind = "long" if isinstance(value, int) and abs(value) < 2**63 else "double"
            value = shown = number_text(value)
            if lossy := "/" in shown:
                above, below = shown.split("/")
                shown = f"{int(above) / int(below):.17g}"
        if self.types.get((owner, name)) != "double":
            self.types[owner, name] = kind
        element = f'<data key="{_key(owner, name)}">{escape(shown, quote=False)}</data>'
        return element + self.data(owner, f"exact_{name}", json.dumps(value)) if lossy else element

    def around(self, body: list[str]) -> str:
        keys = [
            f'<key id="{_key(owner, name)}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>'
            for (owner, name), kind in self.types.items()
        ]
        opening = [
            '<?xml version="1.0" encoding="UTF-8"?>',
            '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        ]
        return "\n".join(
            [*opening, *keys, '<graph edgedefault="undirected">', *body, "</graph>\n</graphml>\n"]
        )


def _key(owner: str, name: str) -> str:
    """Both a graph and a vertex may have a name, and a key's id must be unique."""
    return f"node_{name}" if owner == "node" and name.endswith("name") else name


def _labels(graph: nx.Graph[Any]) -> dict[Hashable, Hashable]:
    """Each vertex's label in a form that JSON holds: an int, a str or a tuple of those."""

    def plain(label: object) -> Hashable:
        if isinstance(label, tuple):
            return tuple(plain(part) for part in label)
        return int(label) if isinstance(label, Integral) else str(label)

    labels = {node: plain(node) for node in graph}
    if len(set(labels.values())) < len(labels):
        raise InputError("Two vertices have labels that are the same when written as text.")
    return labels


def _xml_ids(labels: Mapping[Hashable, Hashable]) -> dict[Hashable, str]:
    """Distinct ids, each as close to its label as XML allows."""
    ids: dict[Hashable, str] = {}
    taken: set[str] = set()
    for index, (node, label) in enumerate(labels.items()):
        candidate = xml_text(str(label))
        while not candidate or candidate in taken:
            candidate += f"_{index}"
        ids[node] = candidate
        taken.add(candidate)
    return ids


def _about(graph: nx.Graph[Any]) -> dict[str, str | int]:
    about: dict[str, str | int] = {"name": str(graph.name)} if graph.name else {}
    for key in ("k", "point_decimals"):
        if graph.graph.get(key) is not None:
            about[key] = int(graph.graph[key])
    return about


def _position(data: Mapping[str, object]) -> dict[str, Number]:
    return {axis: exact(data[axis]) for axis in "xy"} if "x" in data and "y" in data else {}


def _cost(data: Mapping[str, object]) -> Number:
    return exact(data.get("weight", 1))


def _json_number(value: Number) -> str:
    text = number_text(value)
    return f'"{text}"' if "/" in text else text


def _json_list(items: list[str]) -> str:
    return "[\n  " + ",\n  ".join(items) + "\n ]" if items else "[]"
