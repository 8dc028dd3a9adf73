import pytest

from support import ROOT
from support.skips import require

AXE = ROOT / ".tools/node_modules/axe-core/axe.min.js"
CHAPTERS = ("grow", "threshold", "tie", "pick", "proof", "debug", "edit")


@pytest.mark.parametrize(
    ("theme", "size"), [("light", (1366, 768)), ("dark", (1366, 768)), ("light", (390, 844))]
)
def test_axe_finds_nothing_serious(visit, theme, size):
    require(AXE.exists(), "axe-core is not installed. With npm: cd .tools && npm install")
    app = visit(size=size, color_scheme=theme)
    assert app.page.get_attribute("html", "data-theme") == theme
    app.page.add_script_tag(path=AXE)

    def check():
        violations = app.page.evaluate("async () => (await axe.run()).violations")
        serious = (found for found in violations if found["impact"] in ("serious", "critical"))
        assert [(found["id"], node["html"]) for found in serious for node in found["nodes"]] == []

    app.tool("#predict-mode")
    app.tap(0)
    app.tool("#predict-mode")
    app.tap(0)
    for chapter in CHAPTERS:
        app.chapter(chapter)
        app.page.evaluate("scrollTo(0, 0)")
        check()
    app.chapter("debug")
    for tool in ("events", "forest", "breaks", "diff"):
        app.page.click(f"#debug-{tool}")
        check()
    for opener in ("#predict-mode", "#open", "#problem", "#export", "#help"):
        app.tool(opener)
        check()
        app.press("Escape")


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
    app.page.wait_for_function("document.fullscreenElement")
    assert app.page.evaluate(type_size) > 1.15 * before
