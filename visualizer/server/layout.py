"""The regions of the page. The scripts in assets/ fill the empty ones."""

from __future__ import annotations

from typing import Any

import dash_cytoscape as cyto
from dash import html


def page(boot: str) -> html.Div:
    """`boot` is what the page starts from, as JSON text."""
    lines = html.Div([_chart("lines-chart"), html.Div(id="lines-names")], id="lines")
    panels = [
        _panel(
            "threshold",
            html.P(id="other-thresholds", className="verdict"),
            html.Div(id="lines-head"),
            lines,
            html.Div(id="probes"),
        ),
        _panel("tie"),
        _panel("pick"),
        _panel("proof", html.Div(id="proof-body"), _chart("k-chart")),
        _panel("debug", html.Div(id="debug-body"), _chart("forest-chart")),
        _panel("edit"),
    ]
    side = [
        html.Div(id="notices"),
        html.Section(id="lesson", hidden=True),
        html.Div(id="story"),
        html.Div(
            [
                html.Div(id="predict"),
                html.Div(id="inspector"),
                html.Div(id="code"),
                html.P(id="watch"),
                html.P(id="clickable", className="hint"),
                *panels,
            ],
            id="panels",
            tabIndex="0",
        ),
        html.Div(id="result"),
    ]
    sweep = [
        html.Div(id="lambda-controls"),
        html.Div([_chart("sweep-chart"), html.Div(id="lambda-slider")], id="sweep-plot"),
    ]
    main = [
        html.Div([_pane("twin"), _pane("graph")], id="stage"),
        html.Div(id="schematic", hidden=True),
        html.Div(id="legend"),
        html.Div(id="ledger", hidden=True),
        html.Div(id="transport"),
        html.Div(sweep, id="sweep"),
    ]
    labelled: dict[str, Any] = {"aria-label": "Explanation"}
    carried: dict[str, Any] = {"data-boot": boot}
    return html.Div(
        [
            html.Header(id="top"),
            html.Main(main),
            html.Aside(side, id="side", **labelled),
        ],
        id="page",
        **carried,
    )


def _panel(name: str, *children: Any) -> html.Section:
    return html.Section(list(children), id=f"panel-{name}", className="panel", hidden=True)


def _pane(name: str) -> html.Div:
    """Cytoscape holds the vertices and the viewport, between canvases for everything else."""
    network = cyto.Cytoscape(
        id=name,
        className="network",
        elements=[],
        layout={"name": "preset", "fit": False},
        autoRefreshLayout=False,
        autounselectify=True,
        wheelSensitivity=0.2,
        style={"position": "absolute", "inset": 0},
    )
    return html.Div(
        [html.Div(className="below"), network, html.Div(className="above")],
        id=f"{name}-pane",
        className="pane",
    )


def _chart(name: str) -> html.Div:
    """assets/widgets/charts.js draws in it, and loads Plotly only then."""
    return html.Div(id=name, className="chart")
