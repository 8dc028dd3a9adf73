"""Sends text with gzip. Flask-Compress would hold back a stream's progress until the stream ends."""

from __future__ import annotations

import gzip
import zlib
from collections.abc import Generator
from contextlib import closing
from functools import lru_cache

from flask import Response, request

_TEXT = ("text/", "application/javascript", "application/json")
_LEAST_BYTES = 1000
_GZIP_FRAME = 16 + zlib.MAX_WBITS


def compressed(response: Response) -> Response:
    """A file of the page, packed once for all visitors."""
    is_file = request.method == "GET" and response.status_code == 200
    if not (is_file and (response.mimetype or "").startswith(_TEXT)):
        return response
    response.vary.add("Accept-Encoding")
    response.direct_passthrough = False
    if request.accept_encodings["gzip"] and len(data := response.get_data()) >= _LEAST_BYTES:
        # The index differs for each visitor.
        response.set_data(gzip.compress(data) if response.mimetype == "text/html" else _packed(data))
        response.content_encoding = "gzip"
        if tag := response.get_etag()[0]:
            response.set_etag(tag, weak=True)
    return response


@lru_cache(maxsize=24)
def _packed(data: bytes) -> bytes:
    return gzip.compress(data, compresslevel=6)


def streamed(lines: Generator[str]) -> Response:
    """Lines of JSON, each of which arrives as soon as it is made."""
    packs = bool(request.accept_encodings["gzip"])
    headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
    headers |= {"Content-Encoding": "gzip"} if packs else {}
    return Response(_pieces(lines) if packs else lines, mimetype="application/x-ndjson", headers=headers)


def _pieces(lines: Generator[str]) -> Generator[bytes]:
    packer = zlib.compressobj(1, wbits=_GZIP_FRAME)
    with closing(lines):  # which is how the work hears that its visitor has left
        for line in lines:
            yield packer.compress(line.encode()) + packer.flush(zlib.Z_SYNC_FLUSH)
    yield packer.flush()
