"""What the server refuses on every route, and what it tells the browser to refuse."""

from __future__ import annotations

from collections.abc import Iterable
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Flask, Response, request
from werkzeug.exceptions import RequestEntityTooLarge

from kmst.core.graphs.limits import MAX_FILE_BYTES

# There is no frame-ancestors, so that a course page can frame us.
POLICY = {
    "default-src": "'self'",
    "script-src": "'self'",
    "style-src": "'self' 'unsafe-inline'",  # Dash, Plotly and Cytoscape write their own
    "img-src": "'self' data: blob:",
    "font-src": "'self' data:",
    "object-src": "'none'",
    "base-uri": "'none'",
    "form-action": "'self'",
}


def guard(server: Flask, inline_scripts: Iterable[str]) -> None:
    """`inline_scripts` are the hashes of the page's own."""
    sources = POLICY | {"script-src": " ".join([POLICY["script-src"], *inline_scripts])}
    policy = "; ".join(map(" ".join, sources.items()))
    # Werkzeug silently cuts a body of unknown length here, so one byte more shows that it was too long.
    server.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES + 1
    server.before_request(_refuse_other_sites)
    server.before_request(_refuse_large_bodies)
    server.register_error_handler(RequestEntityTooLarge, _too_large)

    @server.after_request
    def add_headers(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = policy
        response.headers["X-Content-Type-Options"] = "nosniff"
        return response


def keep_private(server: Flask, names: Iterable[str]) -> None:
    """Answer only under this machine's names and these. Any other may be a site's own, rebound to us."""
    allowed = set(map(host_name, names))

    @server.before_request
    def refuse_other_hosts() -> Response | None:
        name = host_name(request.headers.get("Host", "localhost"))  # a browser always sends one
        if name and (name in allowed or is_loopback(name)):
            return None
        message = (
            f"kmst is serving a file to this machine only, and was asked for it as {name!r}. "
            "If that name is yours, start kmst with --allow-host and the name.\n"
        )
        return Response(message, 403, mimetype="text/plain")


def host_name(address: str) -> str:
    """Of a URL or a Host header, in lower case and without the port. Empty if there is none."""
    try:
        return (urlsplit(address if "://" in address else f"//{address}").hostname or "").removesuffix(".")
    except ValueError:
        return ""


def is_loopback(name: str) -> bool:
    try:
        return ip_address(name).is_loopback
    except ValueError:
        return name.rpartition(".")[2] == "localhost"


def _refuse_other_sites() -> tuple[dict[str, str], int] | None:
    """Origin cannot stand in for this header: behind a proxy, we do not know our own."""
    foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if foreign and request.method not in ("GET", "HEAD"):
        return {"error": "kmst takes requests only from its own page, not from another site."}, 403
    return None


def _refuse_large_bodies() -> None:
    if (request.content_length or len(request.get_data())) > MAX_FILE_BYTES:
        raise RequestEntityTooLarge


def _too_large(_: Exception) -> tuple[dict[str, str], int]:
    return {"error": f"That is larger than the limit of {MAX_FILE_BYTES // 2**20} MiB."}, 413
