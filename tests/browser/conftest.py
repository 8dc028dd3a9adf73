from urllib.parse import urlsplit

import pytest

from support.browser import App, serving


@pytest.fixture(scope="session")
def url():
    with serving() as address:
        yield address


@pytest.fixture
def visit(browser, url):
    """Opens tabs on the full page, each in a new context.

    None may log an error or ask another host for anything."""
    tabs = []

    def open_tab(address=f"{url}#full", size=(1366, 768), **options):
        tabs.append(
            App(browser.new_context(viewport={"width": size[0], "height": size[1]}, **options), address)
        )
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tab.page.context.close()
        assert tab.errors == []
        assert {urlsplit(request).hostname for request in tab.requests} <= {"127.0.0.1", None}


@pytest.fixture
def app(visit):
    return visit()
