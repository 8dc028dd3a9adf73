"""Takes the pictures in docs/pictures/ from the running app: `make pictures`."""

from pathlib import Path

from support.browser import App, chromium, serving

FOLDER = Path(__file__).parent / "pictures"


def main() -> None:
    with serving() as url, chromium() as browser:
        app = App(browser.new_context(viewport={"width": 1366, "height": 768}), url)

        def take(name: str) -> None:
            app.page.mouse.move(0, 0)
            app.page.wait_for_selector("#sweep-title:has-text('exact')", state="attached")
            app.page.wait_for_timeout(1000)
            app.page.screenshot(path=FOLDER / f"{name}.png")

        app.go(15)
        take("grow")
        app.example("case-1")
        app.chapter("threshold")
        take("case-1-threshold")
        app.chapter("tie")
        take("case-1-tie")
        app.example("case-2")
        app.chapter("tie")
        take("case-2-tie")
        app.chapter("pick")
        app.press("ArrowRight", "ArrowRight")
        take("case-2-pick")


if __name__ == "__main__":
    main()
