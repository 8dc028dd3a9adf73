"""The Dash app with its assets and callbacks. A server adds its routes to it, and an export freezes it."""

from __future__ import annotations

import mimetypes
import re
from typing import Any

from dash import Dash
from flask import Response, request

from kmst.visualizer.folders import ASSETS
from kmst.visualizer.page.opening import TITLE
from kmst.visualizer.server import linking
from kmst.visualizer.server.layout import register_callbacks

# dcc.Graph takes the Plotly that it finds. This build has the page's charts, at a quarter of the size.
INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title><link rel="icon" href="ASSETS/icon.svg">{%css%}
<link rel="stylesheet" href="ASSETS/linked/page.css"></head>
<body>{%app_entry%}{%config%}<script src="ASSETS/vendor/plotly.js"></script>{%scripts%}{%renderer%}</body>
</html>"""
_UNUSED = re.compile(r'<script src="[^"]*/dash_table/[^"]*"></script>\s*')


class _Dash(Dash):
    def interpolate_index(self, *parts: Any, **named: Any) -> str:
        index: str = super().interpolate_index(*parts, **named)  # type: ignore[no-untyped-call]
        return _UNUSED.sub("", index)


def dash_page(**prefixes: Any) -> Dash:
    mimetypes.add_type("text/javascript", ".js")  # Windows may say text/plain, and modules then fail
    app = _Dash(
        __name__,
        title=TITLE,
        update_title="",
        assets_folder=str(ASSETS),
        include_assets_files=False,
        **prefixes,
    )
    app.index_string = INDEX.replace("ASSETS/", app.get_asset_url(""))
    register_callbacks(app, app.get_asset_url("linked/page.js"))
    # As deep as each module and stylesheet is, so that "../vendor/" still leads there.
    route = f"{app.config.routes_pathname_prefix}assets/linked/page.<any(js, css):kind>"
    app.server.add_url_rule(route, view_func=_linked)
    return app


def _linked(kind: str) -> Response:
    text, mimetype = (linking.script(), "text/javascript") if kind == "js" else (linking.style(), "text/css")
    response = Response(text, mimetype=mimetype, headers={"Cache-Control": "no-cache"})
    response.add_etag()
    response.make_conditional(request)
    return response
