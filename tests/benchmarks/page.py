"""How quickly the page opens and answers in headless Chromium, in turns with the last release."""

import random
import sys
import tempfile
from pathlib import Path

from support import DATA, NO_DATA
from support.browser import App, chromium, serving
from support.files import example_file
from support.released import RELEASE, released, row

SCREEN = {"width": 1366, "height": 768}
TEN_MEGABITS = {"offline": False, "latency": 20, "downloadThroughput": 1.25e6, "uploadThroughput": 1.25e6}

# A message posted from an animation frame arrives once that frame has been painted.
WATCH = """
window.painted = (then) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => then(performance.now());
    port2.postMessage(0);
});
window.first = {};
new MutationObserver((_, observer) => {
    const marks = { sentence: '#narration:not(:empty)', plot: '#sweep-chart .scatterlayer path' };
    for (const [name, selector] of Object.entries(marks)) {
        if (name in first || !document.querySelector(selector)) continue;
        first[name] = null;
        painted((now) => { first[name] = now; });
    }
    if ('plot' in first && 'sentence' in first) observer.disconnect();
}).observe(document, { subtree: true, childList: true });
"""
LOADED = """() => {
    const files = performance.getEntries().filter((entry) => 'transferSize' in entry);
    const bytes = files.reduce((sum, { transferSize }) => sum + transferSize, 0);
    return [first.sentence, first.plot, files.length, bytes / 1000];
}"""
TIMER = """() => {
    Object.assign(window, { delays: [], began: 0 });
    addEventListener('keydown', (event) => { window.began = event.timeStamp; }, true);
    const note = () => painted((now) => delays.push(now - began));
    new MutationObserver(note).observe(document.getElementById('narration'), { childList: true });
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


def tab(browser):
    context = browser.new_context(viewport=SCREEN)
    context.add_init_script(WATCH)
    return context


def load(browser, url, network):
    context = tab(browser)
    page = context.new_page()
    if network:
        tools = context.new_cdp_session(page)
        tools.send("Network.enable")
        tools.send("Network.emulateNetworkConditions", network)
    page.goto(url, wait_until="commit")
    page.wait_for_function("() => first.sentence && first.plot", polling=250, timeout=90_000)
    figures = page.evaluate(LOADED)
    context.close()
    return figures


def opening(browser, urls):
    for where, network, times in (("on loopback", None, 7), ("at 10 Mbit/s", TEN_MEGABITS, 3)):
        turns = [[load(browser, url, network) for url in urls] for _ in range(times)]
        now, before = (list(zip(*own, strict=True)) for own in zip(*turns, strict=True))
        row(f"First sentence, {where}", now[0], before[0])
        row(f"The plot, {where}", now[1], before[1])
    row("Requests until then", now[2], before[2], "")
    row("Their size", now[3], before[3], "kB")


def delay_after(app, key):
    app.page.wait_for_timeout(150)
    app.page.evaluate("delays.length = 0")
    app.press(key)
    app.page.wait_for_function("() => delays.length > 0", polling=20)
    return app.page.evaluate("delays[0]")


def step_from(app, share, key):
    app.go(1 + int(share * (int(app.page.get_attribute("#scrubber", "max")) - 2)))
    return delay_after(app, key)


def answering(browser, urls, what, path, k):
    apps = [App(tab(browser), url) for url in urls]
    for app in apps:
        app.page.set_default_timeout(180_000)
        app.upload(path)
        app.enter("#k", k)
        app.page.wait_for_selector("#sweep-title:has-text('sampled'), #sweep-title:has-text('exact')")
        app.page.wait_for_timeout(3000)
        app.page.evaluate(TIMER)

    def in_turns(name, measure, times):
        turns = [[measure(app, i / times) for app in apps] for i in range(times)]
        row(f"{name}, {what}", *zip(*turns, strict=True), tail=True)

    in_turns("A step", lambda app, share: step_from(app, share, "ArrowRight"), 40)
    in_turns("A step back", lambda app, share: step_from(app, share + 0.01, "ArrowLeft"), 20)
    growth = apps[0].page.evaluate("_kmst.runs[0].growth")
    rates = (f"{apps[0].page.evaluate(FRAME_RATE, share * growth):.0f}" for share in (0.1, 0.5, 0.9))
    print(f"| Frames a second between events, early, midway and late, {what} | {', '.join(rates)} | | |")
    for app in apps:
        app.go(growth // 2)
        app.page.focus("#lambda-range")
    in_turns("λ₁ to the new picture", lambda app, _: delay_after(app, "ArrowRight"), 20)
    for app in apps:
        app.page.context.close()


def scattered(path, count):
    """Random points, each joined to its four nearest."""
    rng = random.Random(1)
    points = [complex(rng.randrange(16000), rng.randrange(9000)) for _ in range(count)]
    near = {u: sorted(range(count), key=lambda v: abs(p - points[v]))[1:5] for u, p in enumerate(points)}
    nodes = (f"node [id {v} x {p.real} y {p.imag}]" for v, p in enumerate(points))
    edges = (
        f"edge [source {u} target {v} weight {round(abs(points[u] - points[v]))}]"
        for u in near
        for v in near[u]
    )
    path.write_text("graph [\n" + "\n".join([*nodes, *edges]) + "\n]")
    return path


def main(only):
    """`only` names the parts to measure, if not all."""
    print(f"| Median (95th percentile) | Now | {RELEASE} | Ratio |\n|---|---|---|---|")
    start = example_file("case-1")
    with (
        released() as env,
        serving(start) as now,
        serving(start, env=env) as before,
        chromium() as browser,
        tempfile.TemporaryDirectory() as folder,
    ):
        graphs = {"2,000 points": (scattered(Path(folder) / "points.gml", 2000), 400)}
        if DATA.is_dir():
            public = {"tsplib/berlin52.tsp": 20, "tsplib/pcb442.tsp": 100, "tuwien/g10.dat": 400}
            graphs = {f"`{Path(name).stem}`": (DATA / name, k) for name, k in public.items()} | graphs
        else:
            print(f"| {NO_DATA} | |")
        if not only or "opening" in only:
            opening(browser, (now, before))
        for what, (path, k) in graphs.items():
            if not only or what.strip("`") in only:
                answering(browser, (now, before), what, path, k)


if __name__ == "__main__":
    main(sys.argv[1:])
