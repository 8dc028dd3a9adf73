"""The Dash app: its page, its assets and its routes, as one WSGI application."""

from __future__ import annotations

import mimetypes

from dash import Dash
from flask import Flask

from kmst.core.graphs.limits import MAX_FILE_BYTES
from kmst.visualizer.folders import ASSETS
from kmst.visualizer.page import gallery
from kmst.visualizer.page.lessons.reading import built_in
from kmst.visualizer.page.opening import open_graph
from kmst.visualizer.page.payloads import Json
from kmst.visualizer.server.layout import page, register_callbacks
from kmst.visualizer.server.routes import routes

INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title>ICON{%css%}</head>
<body>{%app_entry%}{%config%}{%scripts%}{%renderer%}</body>
</html>"""


def server_opening(start: Json) -> Flask:
    """The app, opening on `start`: a view, or a lesson."""
    mimetypes.add_type("text/javascript", ".js")  # Windows may say text/plain, and modules then fail
    app = Dash(
        __name__,
        title="kmst: Garg's k-MST algorithm, step by step",
        update_title="",
        assets_folder=str(ASSETS),
        # Dash lists the stylesheets in the page. The scripts are modules, which import what they need.
        assets_ignore=r"\.js$",
        assets_path_ignore=["^vendor$"],
    )
    app.index_string = INDEX.replace("ICON", f'<link rel="icon" href="{app.get_asset_url("icon.svg")}">')
    server: Flask = app.server
    server.register_blueprint(routes(), url_prefix=f"{app.config.routes_pathname_prefix}_kmst")
    app.layout = page(
        {
            "start": start if "view" in start else open_graph(gallery.first()),
            "lesson": start.get("lesson") or built_in().to_json(),
            "opens": "resumed" if start.get("resumes") else "page" if "view" in start else "lesson",
            "gallery": gallery.listing(),
            "routes": app.get_relative_path("/_kmst/"),
            "max_file_bytes": MAX_FILE_BYTES,
        }
    )
    register_callbacks(app)
    return server
