"""The server's content security policy, as Chromium applies it."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.served


@pytest.fixture
def course(url):
    """The address of another site, whose page frames ours."""

    class Page(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(f'<iframe src="{url}#full" width="1200" height="700"></iframe>'.encode())

    with ThreadingHTTPServer(("127.0.0.1", 0), Page) as server:
        Thread(target=server.serve_forever, args=(0.05,)).start()
        yield f"http://localhost:{server.server_port}/"
        server.shutdown()


def test_a_foreign_script_is_refused_and_would_fail_any_test(app):
    with app.page.expect_console_message(lambda message: "policy's script-src" in message.text):
        app.page.evaluate("""() => document.body.append(
            Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
        )""")
    assert (app.page.evaluate("window.ran"), bool(app.errors)) == (None, True)
    app.errors.clear()


def test_a_course_page_can_frame_us_but_not_post_to_us(browser, course, url):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(course)
        expect(page.frame_locator("iframe").locator("#narration")).not_to_be_empty(timeout=45_000)
        with page.expect_response(f"{url}_kmst/example") as posted:
            page.evaluate(
                "(to) => void fetch(to, { method: 'POST', mode: 'no-cors', body: '{}' }).catch(() => {})",
                f"{url}_kmst/example",
            )
        assert posted.value.status == 403
