"""The same tests run on a server, a recording or a live file: `--engine` says which.

pyproject.toml lists the marks that say how far a test goes.
"""

from functools import cache
from urllib.parse import urlsplit

import pytest

from support.browser import App, serving
from support.files import export


def pytest_collection_modifyitems(config, items):
    engine = config.getoption("engine")
    beyond = "exported" if engine == "server" else "served"
    items[:] = [item for item in items if not item.get_closest_marker(beyond)]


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

    def open_tab(address=f"{url}#full", size=(1366, 768), early=False, **options):
        """A live file is given once Python has started, unless it is wanted `early`."""
        viewport, offline = {"width": size[0], "height": size[1]}, address.startswith("file:")
        context = browser.new_context(viewport=viewport, offline=offline, **options)
        tabs.append((tab := App(context, address, exported if engine == "recorded" else None), address))
        if engine == "live" and not early:
            tab.page.wait_for_function("() => !_kmst.engine.source?.starting", polling=100)
        return tab

    yield open_tab
    for tab, address in tabs:
        tab.page.context.close()
        assert tab.errors == []
        assert {urlsplit(request).hostname for request in tab.requests} <= {urlsplit(address).hostname, None}


@pytest.fixture
def app(visit):
    return visit()
