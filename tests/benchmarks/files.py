"""The exported files: their sizes, and how soon they answer from disk in headless Chromium."""

import tempfile
import time
from pathlib import Path
from statistics import median

from kmst.visualizer.page.gallery import EXAMPLES
from support import DATA
from support.browser import App, chromium, serving
from support.files import example_file, export

# Asks for another k as soon as there is a sentence. Times run from the start of the navigation.
WATCH = """new MutationObserver((_, observer) => {
    if (!document.getElementById('narration')?.textContent) return;
    observer.disconnect();
    window.sentence = performance.now();
    setTimeout(async () => { window.answer = (await _kmst.solveWith({ k: 4 })) && performance.now(); });
}).observe(document, { subtree: true, childList: true })"""


def seconds(browser, address):
    times = []
    for _ in range(5):
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        context.add_init_script(WATCH)
        page = App(context, address).page
        page.wait_for_function("() => window.answer !== undefined", polling=250)
        times.append(page.evaluate("[sentence / 1000, answer / 1000]"))
        context.close()
    return [
        f"{median(column):.1f} s" if all(column) else "not recorded" for column in zip(*times, strict=True)
    ]


def solving(browser, address, path, k):
    app = App(browser.new_context(viewport={"width": 1366, "height": 768}), address)
    app.upload(path)
    app.page.wait_for_selector("#sweep-title:has-text('sampled')")
    began = time.perf_counter()
    app.enter("#k", k)
    taken = time.perf_counter() - began
    app.page.context.close()
    return f"{taken:.1f} s"


def main():
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        case = example_file("case-1")

        def written(name, *arguments):
            return export(Path(folder) / f"{name}.html", *arguments)

        def megabytes(path):
            return f"{path.stat().st_size / 1e6:.2f} MB"

        examples = sorted((written(own.name, example_file(own.name)) for own in EXAMPLES), key=megabytes)
        recorded, live = written("recorded", case), written("live", case, "--live")
        rows = [
            ("Recorded, the examples", megabytes(examples[0]), megabytes(examples[-1])),
            ("Recorded, the lesson", megabytes(written("lesson"))),
            ("Live, the whole app", megabytes(written("app", "--live"))),
        ]
        with serving(case) as url:
            for name, address in (("Served", url), ("Recorded", recorded.as_uri()), ("Live", live.as_uri())):
                rows.append((f"{name}: first sentence, first new answer", *seconds(browser, address)))
                if DATA.is_dir() and name != "Recorded":
                    rows.append(
                        (f"{name}: `g08`, k = 80", solving(browser, address, DATA / "tuwien/g08.dat", 80))
                    )
    for row in rows:
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    main()
