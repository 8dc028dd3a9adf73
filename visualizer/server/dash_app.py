"""The page and its routes, as one WSGI application."""

from __future__ import annotations

from flask import Flask

from kmst.core.timeline.stored_timeline import as_text
from kmst.visualizer.page.opening import boot
from kmst.visualizer.page.payloads import Json
from kmst.visualizer.server.compression import compressed
from kmst.visualizer.server.dash_page import dash_page
from kmst.visualizer.server.guards import guard
from kmst.visualizer.server.layout import page
from kmst.visualizer.server.routes import routes


def server_opening(start: Json) -> Flask:
    """The app, opening on `start`: a view, or a lesson."""
    app = dash_page()
    app.layout = page(as_text(boot(start) | {"routes": app.get_relative_path("/_kmst/")}))
    server: Flask = app.server
    guard(server, app.csp_hashes())
    server.after_request(compressed)
    server.register_blueprint(routes(), url_prefix=f"{app.config.routes_pathname_prefix}_kmst")
    return server
