"""The same tests run on a server, a recording or a live file: `--engine` says which.

A test marked `recorded` asks nothing that a recording lacks. One marked `served` needs a server.
"""

from functools import cache
from urllib.parse import urlsplit

import pytest

from support.browser import App, serving
from support.files import export


def pytest_collection_modifyitems(config, items):
    engine = config.getoption("engine")
    for item in items:
        marks = {mark.name for mark in item.iter_markers()}
        if (engine != "server" and "served" in marks) or (engine == "recorded" and engine not in marks):
            item.add_marker(pytest.mark.skip(f"This goes further than the {engine} engine."))


@pytest.fixture(scope="session")
def engine(request):
    return request.config.getoption("engine")


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    """Gives the path of what `kmst export` writes with these arguments."""
    return cache(lambda *arguments: export(tmp_path_factory.mktemp("file") / "lecture.html", *arguments))


@pytest.fixture(scope="session")
def url(engine, exported):
    if engine == "server":
        with serving() as address:
            yield address
    else:
        yield exported(*["--live"] * (engine == "live")).as_uri()


@pytest.fixture
def visit(browser, url, engine, exported):
    """Opens tabs on the full page, each in a new context.

    None may log an error or ask another host for anything, and a file has no network at all."""
    tabs = []

    def open_tab(address=f"{url}#full", size=(1366, 768), **options):
        viewport, offline = {"width": size[0], "height": size[1]}, address.startswith("file:")
        context = browser.new_context(viewport=viewport, offline=offline, **options)
        tabs.append(App(context, address, exported if engine == "recorded" else None))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tab.page.context.close()
        assert tab.errors == []
        own = urlsplit(tab.requests[0]).hostname
        assert {urlsplit(request).hostname for request in tab.requests} <= {own, None} <= {"127.0.0.1", None}


@pytest.fixture
def app(visit):
    return visit()
