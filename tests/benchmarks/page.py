"""How quickly the page answers, in headless Chromium at 1366×768."""

import random
import tempfile
from pathlib import Path
from statistics import median, quantiles

from support import DATA, NO_DATA
from support.browser import App, chromium, serving

# A message posted from an animation frame arrives once that frame has been painted.
TIMER = """() => {
    window.delays = [];
    const note = (event) => { window.began = event.timeStamp; };
    addEventListener('keydown', note, true);
    _kmst.player.addEventListener('frame', () => requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => delays.push(performance.now() - began);
        port2.postMessage(0);
    }));
}"""

FRAME_RATE = """async (from) => {
    const { player } = _kmst;
    player.go(player.playlist.findIndex((frame, i) => i >= from && player.playlist[i + 1].time > frame.time));
    player.speed = 0.19;
    player.toggle();
    const start = performance.now();
    let frames = 0;
    for (; performance.now() - start < 4000; frames++) await new Promise(requestAnimationFrame);
    player.toggle();
    return frames / 4;
}"""


def delay_after(app, key):
    app.page.evaluate("delays.length = 0")
    app.press(key)
    app.page.wait_for_function("() => delays.length > 0", polling=20)
    return app.page.evaluate("delays[0]")


def row(what, delays):
    middle, slow = median(delays), quantiles(delays, n=20)[-1]
    print(f"| {what} | median {middle:.0f} ms, 95th percentile {slow:.0f} ms |")


def stepping(app, what):
    """Every frame of a short run, or a hundred spread over a long one."""
    last = int(app.page.get_attribute("#scrubber", "max"))
    delays = []
    for frame in range(0, last, max(1, last // 100)):
        if app.frame != frame:
            app.go(frame)
            app.page.wait_for_timeout(100)
        delays.append(delay_after(app, "ArrowRight"))
    row(f"Key press to painted frame, {what}", delays)


def growing(app, what):
    """The growth from one event to the next, slowed down to last the four seconds."""
    growth = app.page.evaluate("_kmst.runs[0].growth")
    rates = [app.page.evaluate(FRAME_RATE, share * growth) for share in (0.1, 0.5, 0.9)]
    figures = ", ".join(f"{rate:.0f}" for rate in rates)
    print(f"| Continuous growth, {what} | {figures} frames/s early, midway and late |")


def opened(browser, url, path, k):
    app = App(browser.new_context(viewport={"width": 1366, "height": 768}), url)
    app.upload(path)
    app.enter("#k", k)
    app.page.wait_for_selector("#sweep-title:has-text('sampled')")
    app.page.wait_for_timeout(3000)
    app.page.evaluate(TIMER)
    return app


def main():
    print("| What | Measured |\n|---|---|")
    with serving("-k", 12) as url, chromium() as browser, tempfile.TemporaryDirectory() as folder:
        rng, points = random.Random(1), Path(folder) / "points.csv"
        points.write_text(
            "x,y\n" + "".join(f"{rng.randrange(16000)},{rng.randrange(9000)}\n" for _ in range(500))
        )
        large = [("500 random points, complete", points)]
        if DATA.is_dir():
            large.append(("`c01` (500 vertices, sparse)", DATA / "steinlib/c01.stp"))
            app = opened(browser, url, DATA / "tsplib/berlin52.tsp", 20)
            stepping(app, "`berlin52`")
            app.press("End")
            app.page.focus("#lambda-range")
            row(
                "λ₁ slider to new picture, `berlin52`",
                [delay_after(app, "ArrowRight") for _ in range(50)],
            )
            app.page.close()
        else:
            print(f"| {NO_DATA} | |")
        for what, path in large:
            app = opened(browser, url, path, 200)
            stepping(app, what)
            growing(app, what)
            app.page.close()


if __name__ == "__main__":
    main()
