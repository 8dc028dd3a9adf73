import pytest

pytest.register_assert_rewrite("released", "support")


def pytest_addoption(parser):
    engines = ("server", "recorded", "live")
    parser.addoption(
        "--engine", choices=engines, default="server", help="What answers the page in tests/browser."
    )


@pytest.fixture(scope="session")
def browser():
    """One for all folders, because Playwright cannot be started twice in a thread."""
    from support.browser import CHROMIUM, chromium
    from support.skips import require

    require(CHROMIUM, "Chromium is not on PATH. On Debian: apt-get install chromium")
    with chromium() as launched:
        yield launched
