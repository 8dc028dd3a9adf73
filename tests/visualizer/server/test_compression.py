import gzip
import json
import re
import zlib

from kmst.visualizer.app import create_server
from kmst.visualizer.server.compression import streamed

GZIP = {"Accept-Encoding": "gzip, br"}


def test_the_pages_text_is_packed_for_those_who_ask_and_sent_once():
    client = create_server().test_client()
    scripts = re.findall(r'<script[^>]* src="([^"]+)"', client.get("/").text)
    assert not any("plotly" in path or "/dcc/" in path for path in scripts)
    for path in (scripts[0], scripts[-1], "/assets/vendor/plotly.js", "/_dash-layout"):
        plain, packed = client.get(path), client.get(path, headers=GZIP)
        assert (plain.content_encoding, packed.content_encoding) == (None, "gzip")
        assert gzip.decompress(packed.data) == plain.data
        assert "Accept-Encoding" in plain.vary
        if "ETag" in packed.headers:
            assert (
                client.get(path, headers=GZIP | {"If-None-Match": packed.headers["ETag"]}).status_code == 304
            )
    answer = client.post("/_kmst/example", data='{"name": "case-1"}', headers=GZIP)
    assert json.loads(gzip.decompress(answer.data).splitlines()[-1])["result"]["view"]["k"] == 7


def test_a_packed_line_arrives_at_once_and_leaving_is_noticed():
    ended = []

    def lines():
        try:
            yield "first\n"
            yield "second\n"
        finally:
            ended.append(True)

    with create_server().test_request_context(headers=GZIP):
        response = streamed(source := lines())
    assert zlib.decompressobj(31).decompress(next(response.iter_encoded())) == b"first\n"
    response.close()
    assert (ended, source.gi_frame) == ([True], None)
