"""Takes the pictures in docs/pictures/ from the running app: `make pictures`."""

from io import BytesIO
from pathlib import Path

from PIL import Image

from support.browser import App, chromium, serving

FOLDER = Path(__file__).parent / "pictures"
FILMED = (
    *("the-problem", "budgets-dig-moats", "moats-buy-edges", "dead-ends-and-bridges", "prune-to-the-kernel"),
    *("why-it-jumps-case-i", "the-lower-bound", "the-factor-2"),
)


def film(app: App) -> None:
    """Some steps of the lesson, on a clock that stands still while each picture is taken."""
    page, frames, durations = app.page, [], []
    names = page.evaluate("_kmst.lesson.book.steps.map((step) => step.name)")
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
    for name in FILMED:
        page.evaluate("(index) => _kmst.lesson.go(index)", names.index(name))
        moving = True
        while moving:
            page.clock.run_for(160)
            moving = page.evaluate("_kmst.player.gliding")
            frames.append(Image.open(BytesIO(page.screenshot())).convert("RGB"))
            durations.append(110 if moving else 3000)
    sheet = Image.new("RGB", (frames[0].width, frames[0].height * len(FILMED)))
    for i, frame in enumerate(frame for frame, time in zip(frames, durations, strict=True) if time > 1000):
        sheet.paste(frame, (0, i * frame.height))
    palette = sheet.quantize(128, Image.Quantize.MAXCOVERAGE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(FOLDER / "lesson.gif", save_all=True, append_images=rest, duration=durations, loop=0)


def main() -> None:
    with serving() as url, chromium() as browser:
        film(App(browser.new_context(viewport={"width": 1000, "height": 560}), url))
        app = App(browser.new_context(viewport={"width": 1366, "height": 768}), f"{url}#full")

        def take(name: str) -> None:
            app.page.mouse.move(0, 0)
            app.page.wait_for_selector("#sweep-title:has-text('exact')", state="attached")
            app.page.wait_for_timeout(1000)
            app.page.screenshot(path=FOLDER / f"{name}.png")

        app.go(15)
        take("grow")
        app.chapter("proof")
        take("proof")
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
