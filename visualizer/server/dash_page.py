"""The Dash app with its assets and callbacks. A server adds its routes to it, and an export freezes it."""

from __future__ import annotations

import mimetypes
import re
from typing import Any

from dash import Dash

from kmst.visualizer.folders import ASSETS
from kmst.visualizer.page.opening import TITLE
from kmst.visualizer.server.layout import register_callbacks

# dcc.Graph takes the Plotly that it finds. This build has the page's charts, at a quarter of the size.
INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title><link rel="icon" href="ASSETS/icon.svg">{%css%}</head>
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
        # Dash lists the stylesheets in the page. The scripts are modules, which import what they need.
        assets_ignore=r"\.js$",
        assets_path_ignore=["^vendor$"],
        **prefixes,
    )
    app.index_string = INDEX.replace("ASSETS/", app.get_asset_url(""))
    register_callbacks(app)
    return app
