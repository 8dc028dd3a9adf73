"""`create_server()` is the WSGI application for hosting. docs/hosting.md shows how."""

from flask import Flask

from kmst.visualizer.page.opening import open_nothing
from kmst.visualizer.server.dash_app import server_opening


def create_server() -> Flask:
    """The app, opening on the lesson."""
    return server_opening(open_nothing())
