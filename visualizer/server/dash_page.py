"""The Dash app with its assets. A server adds its routes to it, and an export freezes it."""

from __future__ import annotations

import mimetypes
import re
from typing import Any

from dash import Dash
from flask import Response, request

from kmst.visualizer.folders import ASSETS
from kmst.visualizer.page.opening import TITLE
from kmst.visualizer.server import linking

# What the page needs for its first picture is asked for at once, and not in turn.
INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title><link rel="icon" href="ASSETS/icon.svg">{%css%}
<link rel="stylesheet" href="ASSETS/linked/page.css"></head>
<body>{%app_entry%}{%config%}{%scripts%}{%renderer%}
<script type="module" src="ASSETS/linked/page.js"></script>PRELOADS
<link rel="preload" as="font" crossorigin href="ASSETS/vendor/fonts/InterVariable.woff2"></body>
</html>"""
_UNUSED = re.compile(r'<script src="[^"]*/(?:dash_table/|dcc/|deps/polyfill)[^"]*"></script>\s*')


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
    preloads = "".join(f'<link rel="modulepreload" href="ASSETS/{path}">' for path in linking.libraries())
    app.index_string = INDEX.replace("PRELOADS", preloads).replace("ASSETS/", app.get_asset_url(""))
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
