"""A real server and a real Chromium, for the browser tests, the benchmarks and the docs' pictures."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from support import ROOT
from support.files import example_file
from support.skips import require

KMST = [sys.executable, "-c", "from kmst.visualizer.cli import main; main()"]
# The headless shell comes first: the whole browser spends a quarter of its time on a window for each context.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
CHROMIUM = next(filter(None, map(shutil.which, BROWSERS)), None)
AXE = ROOT / ".tools/node_modules/axe-core/axe.min.js"
UNCOVERED = """(id) => {
    const element = document.getElementById(id);
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const corners = [left + 5, right - 5].flatMap((x) => [top + 5, bottom - 5].map((y) => [x, y]));
    return corners.every((corner) => element.contains(document.elementFromPoint(...corner)));
}"""

REPORT_VIOLATIONS = """addEventListener('securitypolicyviolation', (event) => {
    console.error(`The policy's ${event.violatedDirective} refused ${event.blockedURI}`);
})"""


@contextmanager
def serving(*arguments, port=0, env=None):
    command = [*KMST, *map(str, arguments), "--port", str(port), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=env) as process:
        try:
            yield next(found[0] for line in process.stdout if (found := re.search(r"http://\S+", line)))
        finally:
            process.terminate()


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


def check_access(app):
    """axe finds nothing serious."""
    require(AXE.exists(), "axe-core is not installed. With npm: cd .tools && npm install")
    if not app.page.evaluate("'axe' in window"):
        app.page.evaluate(AXE.read_text(encoding="utf-8"))  # the policy allows no script tag
    violations = app.page.evaluate("async () => (await axe.run({ resultTypes: ['violations'] })).violations")
    serious = (found for found in violations if found["impact"] in ("serious", "critical"))
    assert [(found["id"], node["html"]) for found in serious for node in found["nodes"]] == []


class App:
    """One tab. It notes every console error, every violation of the security policy, and every request."""

    def __init__(self, context, url, exported=None):
        """A recording holds one graph, so there each example is a file, which `exported` makes."""
        self.exported = exported
        self._page = page = context.new_page()
        self.errors, self.requests = [], []
        page.set_default_timeout(45_000)
        page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        page.on("pageerror", lambda error: self.errors.append(error.stack))
        page.add_init_script(REPORT_VIOLATIONS)
        page.on("request", lambda request: self.requests.append(request.url))
        self._address = url
        if not exported:
            self._load()

    @property
    def page(self):
        """A recording is loaded on first use, since most tests begin by choosing another."""
        if self._address:
            self._load()
        return self._page

    def _load(self):
        address, self._address = self._address, None
        self._page.goto(address)
        self.ready()

    def ready(self):
        self.page.wait_for_selector("#narration:not(:empty):visible, #lesson h2:visible")

    def settle(self):
        self.page.wait_for_function("() => _kmst.wanted === _kmst.view")

    @contextmanager
    def changing(self):
        """Wait for the view to be replaced."""
        self.page.evaluate("() => { window.before = _kmst.view; }")
        yield
        self.page.wait_for_function("() => _kmst.view !== before && _kmst.wanted === _kmst.view")

    def change(self, selector):
        with self.changing():
            self.page.click(selector)

    def example(self, name):
        if self.exported:
            self._address = self.exported(example_file(name)).as_uri()
            return self._load()
        self.page.click("#open")
        self.change(f"#example-{name}")

    def upload(self, path):
        self.page.click("#open")
        with self.changing():
            self.page.set_input_files("#file", path)

    def paste(self, text):
        self.page.click("#open")
        self.page.fill("#pasted", text)
        self.change("#open-pasted")

    def enter(self, selector, value):
        with self.changing():
            self.page.fill(selector, str(value))
            self.page.press(selector, "Enter")
        self.page.evaluate("document.activeElement.blur()")

    def chapter(self, name):
        with self.changing():
            self.tool(f"#chapter-{name}")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def go(self, frame):
        self.page.fill("#scrubber", str(frame))
        self.page.evaluate("document.activeElement.blur()")

    def text(self, selector="#narration"):
        return self.page.inner_text(selector)

    @property
    def frame(self):
        return int(self.page.input_value("#scrubber"))

    def kernel(self, pane="graph"):
        return int(self.text(f"#{pane}-pane .kernel-now"))

    def vertices(self, style):
        """The labels of the vertices drawn as ".picked" or ".faded", or of every "node"."""
        script = """(style) => {
            const [{ graph, scene }] = _kmst.display.stages;
            const chosen = (vertex) => style === 'node' || style === `.${scene.styleOf(vertex)}`;
            return [...graph.xy.keys()].filter(chosen).map((vertex) => graph.label(vertex));
        }"""
        return self.page.evaluate(script, style)

    def place(self, *vertices):
        """Where a vertex, or the middle of an edge, is on the screen."""
        box = self.page.locator("#graph").bounding_box()
        script = (
            "(vs) => vs.map((v) => document.getElementById('graph')._cyreg.cy.nodes()[v].renderedPosition())"
        )
        points = self.page.evaluate(script, list(vertices))
        return tuple(box[axis] + sum(point[axis] for point in points) / len(points) for axis in "xy")

    def tap(self, *vertices):
        self.page.mouse.click(*self.place(*vertices))

    def chart_point(self, chart, trace, index):
        """Point at a marker, once Plotly has stopped laying the chart out, which would forget the pointer."""
        marker = self.page.locator(f"#{chart} .scatterlayer .trace").nth(trace).locator(".point").nth(index)
        marker.scroll_into_view_if_needed()
        self.page.locator(f"#{chart} .js-plotly-plot").evaluate("""(plot) => new Promise((resolve) => {
            let timer = setTimeout(resolve, 1000);
            plot.on('plotly_afterplot', () => { clearTimeout(timer); timer = setTimeout(resolve, 1000); });
        })""")
        marker.hover(force=True)
        self.page.wait_for_selector(f"#{chart} .hoverlayer text")
        return marker

    def picture(self):
        """The canvases' pixels and the sentence."""
        return self.page.evaluate("""() => [
            ...[...document.querySelectorAll('#graph-pane .below canvas')].map((c) => c.toDataURL()),
            document.getElementById('narration').textContent,
        ]""")

    def tool(self, selector):
        """Press one of the header's tools, which a narrow screen keeps in a menu."""
        if not self.page.is_visible(selector):
            self.page.click("#more")
        self.page.click(selector)

    def export(self, name):
        self.tool("#export")
        with self.page.expect_download() as download:
            self.page.click(f"#export-{name}")
        return download.value.path()

    def link(self):
        self.tool("#export")
        link = self.page.input_value("#link")
        self.press("Escape")
        return link
