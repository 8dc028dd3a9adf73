import pytest

from support.browser import check_access

CHAPTERS = ("grow", "threshold", "tie", "pick", "proof", "debug", "edit")


@pytest.mark.parametrize(
    ("theme", "size"), [("light", (1366, 768)), ("dark", (1366, 768)), ("light", (390, 844))]
)
def test_axe_finds_nothing_serious(visit, theme, size):
    app = visit(size=size, color_scheme=theme)
    assert app.page.get_attribute("html", "data-theme") == theme
    app.tool("#predict-mode")
    app.tap(0)
    app.tool("#predict-mode")
    app.tap(0)
    for chapter in CHAPTERS:
        app.chapter(chapter)
        app.page.evaluate("scrollTo(0, 0)")
        check_access(app)
    app.chapter("proof")
    app.page.click("#proof-factor")
    app.page.click("#argument .term >> nth=0")
    check_access(app)
    app.press("Escape", "n")
    app.page.wait_for_selector("#author")
    check_access(app)
    app.press("Escape")
    app.chapter("debug")
    for tool in ("events", "forest", "breaks", "diff"):
        app.page.click(f"#debug-{tool}")
        check_access(app)
    for opener in ("#predict-mode", "#open", "#problem", "#export", "#help"):
        app.tool(opener)
        check_access(app)
        app.press("Escape")


@pytest.mark.recorded
def test_keys_alone_reach_the_chapters_the_theme_and_presentation(app):
    app.press("?")
    assert "PageDown" in app.text("dialog")
    app.press("Escape", "t")
    assert app.page.get_attribute("html", "data-theme") == "dark"
    with app.changing():
        app.press("3")
    assert app.page.is_visible("#twin-pane")
    type_size = "parseFloat(getComputedStyle(narration).fontSize)"
    before = app.page.evaluate(type_size)
    app.press("p")
    app.page.wait_for_function("() => document.fullscreenElement")
    assert app.page.evaluate(type_size) > 1.15 * before
